// Installs and builds the workspace with only Node and npm at hand. Quick when there is nothing to do.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";

// npm runs `prepare` to build deltactl when it installs this repository from Git. pnpm runs it on every install.
if (process.argv.includes("--unless-pnpm") && process.env.npm_config_user_agent?.startsWith("pnpm")) process.exit(0);

const root = new URL("..", import.meta.url);
const { packageManager } = JSON.parse(readFileSync(new URL("package.json", root), "utf8"));

for (const args of [
  ["install", "--frozen-lockfile", "--config.confirmModulesPurge=false"],
  ["run", "build"],
]) {
  const { status } = spawnSync("npx", ["--yes", packageManager, ...args], {
    cwd: root,
    stdio: ["ignore", process.stderr, process.stderr],
    shell: process.platform === "win32",
    env: { ...process.env, TURBO_TELEMETRY_DISABLED: "1" },
  });
  if (status !== 0) process.exit(status ?? 1);
}
