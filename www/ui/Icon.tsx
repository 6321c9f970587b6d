import type { JSX } from "preact";

const PATHS = {
  back: "M10.5 3l-5 5 5 5",
  next: "m5.5 3 5 5-5 5",
  play: "M5 3v10l8-5z",
  pause: "M5 3v10M11 3v10",
  plus: "M8 3v10M3 8h10",
  minus: "M3 8h10",
  fit: "M2 6V2h4M10 2h4v4M14 10v4h-4M6 14H2v-4",
};

/** Drawn, because fonts disagree about these signs. */
export function Icon({ name }: { name: keyof typeof PATHS }): JSX.Element {
  return (
    <svg class="icon" viewBox="0 0 16 16" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}

interface Props {
  name: keyof typeof PATHS;
  label: string;
  /** Its key, for the tooltip. */
  shortcut?: string;
  disabled?: boolean;
  onClick: () => void;
}

export function IconButton({ name, label, shortcut, disabled, onClick }: Props): JSX.Element {
  return (
    <button
      type="button"
      class="icon-button"
      aria-label={label}
      title={shortcut ? `${label} (${shortcut})` : label}
      aria-disabled={disabled}
      onClick={onClick}
    >
      <Icon name={name} />
    </button>
  );
}
