// Small pieces of work for figures, which take turns on one worker.
import { useSignal } from "@preact/signals";
import { useEffect } from "preact/hooks";
import { report } from "../notice";
import { Job, type Task } from "./job";

type Work<T> = (task: Task) => Promise<T>;

const job = new Job();
const waiting = new Set<Work<void>>();

async function drain(task: Task): Promise<void> {
  for (const work of waiting) {
    waiting.delete(work);
    await work(task).catch(report);
  }
}

/** The result of `work`, which runs again when `key` changes. Until then the last result stands. */
export function useWork<T>(key: unknown, work: Work<T>): T | undefined {
  const result = useSignal<T | undefined>(undefined);
  useEffect(() => {
    const turn: Work<void> = async (task) => void (result.value = await work(task));
    waiting.add(turn);
    if (!job.busy.peek()) job.run(drain);
    return () => waiting.delete(turn);
  }, [key]);
  return result.value;
}
