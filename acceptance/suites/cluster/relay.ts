import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { type AddressInfo, connect, createServer, type Socket } from "node:net";
import { join } from "node:path";
import { createServer as createTlsServer } from "node:tls";
import { onTestFinished } from "vitest";
import { temporaryDirectory } from "../../support/backend.js";

/** Decides, for each piece of data, whether the connection is cut `before` or `after` it is passed on. */
export type Cutter = (data: Buffer, toServer: boolean) => "before" | "after" | undefined;

/** A key and a self-signed certificate for `localhost`. */
export function makeCertificate(): { key: string; cert: string } {
  const [key, cert] = ["key.pem", "cert.pem"].map((name) => join(temporaryDirectory(), name));
  const request = "req -x509 -newkey rsa:2048 -nodes -days 1 -subj /CN=localhost -addext subjectAltName=DNS:localhost";
  execFileSync("openssl", [...request.split(" "), "-keyout", key, "-out", cert], { stdio: "ignore" });
  return { key: readFileSync(key, "utf8"), cert: readFileSync(cert, "utf8") };
}

/** Passes connections on to the Spark server at `address`, for the running test. Gives the address to use instead. */
export async function startRelay(
  address: string,
  { cut, tls }: { cut?: Cutter; tls?: { key: string; cert: string } },
): Promise<string> {
  const [host, port] = address.slice("sc://".length).split(/[:/]/);
  const sockets: Socket[] = [];
  const relay = (client: Socket): void => {
    const server = connect(Number(port), host);
    sockets.push(client, server);
    forward(client, server, (data) => cut?.(data, true));
    forward(server, client, (data) => cut?.(data, false));
  };
  const listener = tls ? createTlsServer({ ...tls, ALPNProtocols: ["h2"] }, relay) : createServer(relay);
  await once(listener.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => {
    listener.close();
    for (const socket of sockets) socket.destroy();
  });
  return address.replace(`${host}:${port}`, `${tls ? "localhost" : host}:${(listener.address() as AddressInfo).port}`);
}

function forward(from: Socket, to: Socket, cut: (data: Buffer) => ReturnType<Cutter>): void {
  from.on("error", () => undefined);
  from.on("close", () => to.end());
  from.on("data", (data) => {
    const when = cut(data);
    if (when !== "before") to.write(data);
    if (when !== undefined) from.destroy();
  });
}
