import { Job } from "../worker/job";

/** The worker that the first diagram waits for. It starts before the rest of the page does. */
export const encoder = new Job();
encoder.start();
