import { render } from "preact";
import { App } from "./ui/app.js";
import { takeServerKey } from "./ui/view.js";

render(<App serverKey={takeServerKey()} />, document.getElementById("app") ?? document.body);
