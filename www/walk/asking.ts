// Ask first: a step arrives with its result blank, and the next click fills it in. It adds no step.
import { batch, computed, signal } from "@preact/signals";
import { flag, linkKey, linksOpened } from "../model/link";
import { goToIndex, index, step, steps } from "../model/position";
import type { Step } from "../model/steps";
import { hasQuestion } from "../stage/show";

export const asksFirst = linkKey("ask-first", false, flag, "walk");

/** The step whose result is still to be filled in. */
const unanswered = signal<Step | undefined>(undefined);
export const isAsking = computed(() => asksFirst.value && unanswered.value === step.value);

// A question belongs to one arrival at its step.
step.subscribe((now) => now !== unanswered.peek() && (unanswered.value = undefined));
linksOpened.subscribe(() => (unanswered.value = undefined));

/** Fills in the result, or else goes on to the next step. */
export function forward(): void {
  const [wasAsking, next] = [isAsking.value, steps.value[index.value + 1]];
  batch(() => {
    const isQuestion = !wasAsking && asksFirst.value && next && hasQuestion(next);
    unanswered.value = isQuestion ? next : undefined;
    // An answer is a move of the user's too, even on the step that a link opened.
    goToIndex(index.value + Number(!wasAsking));
  });
}

/** Undoes `forward`: blanks the result again, or else goes back a step. */
export function backward(): void {
  if (asksFirst.value && !isAsking.value && hasQuestion(step.value)) unanswered.value = step.value;
  else goToIndex(index.value - 1);
}
