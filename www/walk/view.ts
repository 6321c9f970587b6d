// How the walk is shown.
import { flag, linkKey } from "../shell/link";

/** Whether the diagram is the textbook ROBDD, without waypoints. */
export const classic = linkKey("classic", false, flag);
