"""Serves Delta Spark and delta-rs to the acceptance suites over HTTP on 127.0.0.1.

Prints its URL, whose path is a random token, and runs until its standard input closes. Each peer starts at the first
request for it. A request is `{"peer", "action", "arguments"}`; a reply is `{"result"}` or `{"error"}`.
"""

import json
import os
import secrets
import sys
import threading
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

TOKEN_PATH = f"/{secrets.token_hex(16)}"


def answer(request: dict) -> dict:
    if request["peer"] == "spark":
        import spark_peer as peer
    else:
        import delta_rs_peer as peer
    try:
        return {"result": peer.perform(request["action"], request["arguments"])}
    except Exception as error:
        return {"error": {"errorClass": peer.error_class(error), "message": str(error)[:4000]}}


class Handler(BaseHTTPRequestHandler):
    def do_POST(self) -> None:
        if not secrets.compare_digest(self.path, TOKEN_PATH):
            self.send_error(404)
            return
        request = json.loads(self.rfile.read(int(self.headers["Content-Length"])))
        try:
            reply = answer(request)
        except ImportError as error:
            reply = {"error": {"errorClass": "PEER_MISSING", "message": f"{error}. Run scripts/install-peers.sh."}}
        body = json.dumps(reply, default=str).encode()
        self.send_response(200)
        self.send_header("Content-Length", str(len(body)))
        self.end_headers()
        self.wfile.write(body)

    def log_message(self, *_: object) -> None:
        pass


def main() -> None:
    os.environ.update(TZ="UTC", AWS_EC2_METADATA_DISABLED="true")
    server = ThreadingHTTPServer(("127.0.0.1", 0), Handler)
    threading.Thread(target=server.serve_forever, daemon=True).start()
    print(f"http://127.0.0.1:{server.server_port}{TOKEN_PATH}", flush=True)
    sys.stdin.read()


if __name__ == "__main__":
    main()
