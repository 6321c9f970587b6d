import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { useKeys } from "../shell/keys";
import { linkTo } from "../shell/link";
import { embedded, present, presenting } from "../shell/view";
import { pinned, pointed } from "./marks";
import { Icon, IconButton } from "./parts/Icon";
import { goToIndex, index, playing, SPEEDS, skipLevel, speed, steps, togglePlay } from "./position";

const back = () => goToIndex(index.value - 1);
const next = () => goToIndex(index.value + 1);
const first = () => goToIndex(0);
const last = () => goToIndex(Infinity);

const KEYS = {
  ArrowLeft: back,
  ArrowRight: next,
  // A clicker has only these two keys, and must reach every step.
  PageUp: () => (presenting.value ? back() : skipLevel(-1)),
  PageDown: () => (presenting.value ? next() : skipLevel(1)),
  Home: first,
  End: last,
  " ": togglePlay,
  Escape: () => {
    if (!pinned.value) present(false);
    pinned.value = pointed.value = undefined;
  },
};

export function Controls(): JSX.Element {
  useKeys(KEYS);
  useEffect(() => () => void (playing.value = false), []);
  const [at, total] = [index.value + 1, steps.value.length];
  return (
    <section class="controls" aria-label="Steps">
      <IconButton
        name="first"
        label="First step"
        shortcut="Home"
        disabled={at === 1}
        onClick={first}
      />
      <IconButton
        name="back"
        label="Previous step"
        shortcut="←"
        disabled={at === 1}
        onClick={back}
      />
      <button
        type="button"
        class="primary next"
        aria-label="Next step"
        title="Next step (→)"
        aria-disabled={at === total}
        onClick={next}
      >
        Next <Icon name="next" />
      </button>
      <IconButton
        name="last"
        label="Last step"
        shortcut="End"
        disabled={at === total}
        onClick={last}
      />
      <IconButton
        name={playing.value ? "pause" : "play"}
        label={playing.value ? "Pause" : "Play"}
        shortcut="Space"
        disabled={total === 1}
        onClick={togglePlay}
      />
      <select
        aria-label="Speed"
        value={speed.value}
        onChange={(event) => (speed.value = SPEEDS[event.currentTarget.selectedIndex] ?? "1")}
      >
        {SPEEDS.map((choice) => (
          <option key={choice} value={choice}>
            {choice}×
          </option>
        ))}
      </select>
      <input
        type="range"
        aria-label="Step"
        aria-valuetext={`${at} of ${total}`}
        min={1}
        max={total}
        value={at}
        onInput={(event) => goToIndex(event.currentTarget.valueAsNumber - 1)}
      />
      <span class="step-count">
        step {at} of {total}
      </span>
      {presenting.value && (
        <button type="button" class="quiet" onClick={() => present(false)}>
          Stop presenting
        </button>
      )}
      {embedded.value && (
        <a href={linkTo({ embed: undefined })} target="_blank" rel="noopener">
          Open in bddzip
        </a>
      )}
    </section>
  );
}
