import type { JSX } from "preact";

const KEYS: [keys: string[], action: string][] = [
  [["←", "→"], "One step of the walk"],
  [["PageUp", "PageDown"], "One level; one step while presenting, for a clicker"],
  [["Home", "End"], "The first and the last step"],
  [["Space"], "Play or pause"],
  [["Tab"], "Into the string, the diagram, a table or the codeword, where the arrows move about"],
  [["Enter"], "Pin a mark, or flip a bit; in Practice, check and then go on"],
  [["Esc"], "Unpin the mark, close a dialog, or stop presenting"],
  [["?"], "This help"],
];

export function Keys(): JSX.Element {
  return (
    <>
      <dl class="help-terms">
        {KEYS.map(([keys, action]) => (
          <div key={action}>
            <dt class="cluster">
              {keys.map((key) => (
                <kbd key={key}>{key}</kbd>
              ))}
            </dt>
            <dd>{action}</dd>
          </div>
        ))}
      </dl>
      <p class="muted">The walk’s keys do nothing while you type in a field.</p>
    </>
  );
}
