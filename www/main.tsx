import "./walk/encoder";
import "./styles/tokens.css";
import "./styles/base.css";
import { render } from "preact";
import { App } from "./shell/App";
import { startLink } from "./shell/link";
import { followInput } from "./walk/record";

startLink();
followInput();
// A worker cannot begin until this task ends.
setTimeout(() => render(<App />, document.getElementById("page") ?? document.body));
