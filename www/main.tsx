import "./ui/tokens.css";
import "./ui/base.css";
import "./ui/controls.css";
import { render } from "preact";
import { App } from "./app/App";
import { startLink } from "./model/link";
import { followInput, walked } from "./model/walk";
import { loadFonts } from "./ui/fonts";

startLink();
followInput();
loadFonts();

const page = document.getElementById("page") ?? document.body;
page.replaceChildren();
document.documentElement.classList.add("started");
const show = () => render(<App />, page);
// A worker cannot begin until this task ends.
if (walked.value) show();
else setTimeout(show);
