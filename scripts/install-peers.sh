#!/usr/bin/env bash
# Installs the implementations that the acceptance suites and benchmarks compare us with: Delta Spark, delta-rs and
# DuckDB's delta extension, plus moto (an S3 server) and ruff. Needs Python 3.10+, Java 17+ and Maven.
# Everything goes under $DELTA_PEERS (default .peers/). A second run with the same versions does nothing.
set -euo pipefail

root=$(cd "$(dirname "$0")/.." && pwd)
peers=${DELTA_PEERS:-$root/.peers}
python_packages=(
  pyspark==4.1.1
  deltalake==1.6.6
  duckdb==1.5.5
  duckdb-extension-delta==1.5.5
  pyarrow
  'moto[server]~=5.2.0'
  ruff
)
delta_artifact=delta-spark_4.1_2.13
delta_version=4.4.1

install_python_packages() {
  python3 -m venv "$peers/venv"
  "$peers/venv/bin/pip" install --quiet --disable-pip-version-check --no-compile "${python_packages[@]}"
}

# Spark brings its own copies of Delta's other dependencies, and two versions on one class path break it.
install_delta_jars() {
  rm -rf "$peers/jars"
  cat >"$peers/pom.xml" <<POM
<project>
  <modelVersion>4.0.0</modelVersion>
  <groupId>local</groupId><artifactId>peers</artifactId><version>0</version>
  <dependencies>
    <dependency>
      <groupId>io.delta</groupId><artifactId>$delta_artifact</artifactId><version>$delta_version</version>
    </dependency>
  </dependencies>
</project>
POM
  mvn --quiet --batch-mode --file "$peers/pom.xml" dependency:copy-dependencies \
    -DincludeScope=runtime -DincludeGroupIds=io.delta,io.unitycatalog -DoutputDirectory="$peers/jars"
}

# once NAME VERSIONS COMMAND: runs COMMAND unless it has already succeeded for these versions.
once() {
  local stamp=$peers/$1.installed
  [ "$(cat "$stamp" 2>/dev/null)" = "$2" ] && return
  echo "Installing $1 under $peers"
  "$3"
  echo "$2" >"$stamp"
}

mkdir -p "$peers"
peers=$(cd "$peers" && pwd)
once jars "$delta_artifact:$delta_version" install_delta_jars &
jars_job=$!
once venv "${python_packages[*]}" install_python_packages
wait "$jars_job"
