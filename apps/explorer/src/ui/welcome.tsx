import type { VNode } from "preact";
import { Logo } from "./top-bar.js";

export function Welcome(): VNode {
  return (
    <section class="welcome">
      <Logo />
      <h1>Look inside a Delta table</h1>
      <p class="muted">Rows, schema, history and files. The table is read in your browser, and nothing is uploaded.</p>
      <div class="ways">
        <div class="card">
          <h2>From a URL</h2>
          <p>Paste a public or signed address above. The server must allow this page through CORS.</p>
        </div>
        <div class="card">
          <h2>From a folder</h2>
          <p>
            Drop the folder that holds <code>_delta_log</code> anywhere on this page, or use Choose folder.
          </p>
        </div>
        <div class="card">
          <h2>From S3 or Azure</h2>
          <p>
            Run <code>deltactl explore TABLE</code>. Your credentials stay in that process.
          </p>
        </div>
      </div>
    </section>
  );
}
