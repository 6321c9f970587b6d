import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { ByLevel } from "../figures/sizes";
import { notify } from "../model/notice";
import { Say } from "../text/Say";
import { Tabs } from "../ui/controls";
import { FileButton, useDrops } from "../ui/files";
import { byteSize, decimal } from "../ui/format";
import { Outcome } from "./Outcome";
import { AboutPacking } from "./Packing";
import { SAMPLES } from "./samples";
import type { Spending } from "./spending";
import { MAX_BYTES, take, work } from "./task";
import "./files.css";

function takeFirst([file, ...others]: File[]): void {
  if (!file) return;
  take({ file });
  if (others.length > 0) notify("file.several", { name: file.name });
}

export function FilesTab(): JSX.Element {
  useDrops(takeFirst);
  const spending = work.value?.spending;
  const packing = work.value?.kind?.endsWith("pack") ? work.value : undefined;
  return (
    <div class="files">
      <div class="stack">
        <section class="panel stack files-picker drop-target" aria-labelledby="files-title">
          <h2 id="files-title">Compress, pack or restore a file</h2>
          <Say of="files.drop" values={{ limit: byteSize(MAX_BYTES) }} />
          <div class="cluster">
            <FileButton take={takeFirst}>Choose a file…</FileButton>
          </div>
          <p class="cluster muted">
            Or try
            {SAMPLES.map(({ label, make, kind }) => (
              <button
                key={label}
                type="button"
                class="link"
                onClick={() => take({ file: make(), kind })}
              >
                {label}
              </button>
            ))}
          </p>
        </section>
        {work.value && <Outcome work={work.value} />}
      </div>
      <section class="panel stack" aria-labelledby="files-breakdown">
        <h2 id="files-breakdown">{packing ? "What a packed file keeps" : "Where the bits went"}</h2>
        {packing && <AboutPacking work={packing} />}
        {!packing && (spending ? <Breakdown spending={spending} /> : <Say of="files.about" />)}
      </section>
    </div>
  );
}

/** Accounts for every bit of the file in the paper's code. */
function Breakdown({ spending }: { spending: Spending }): JSX.Element {
  const { coded, stored, text, fileBits } = spending;
  const chosen = useSignal<"coded" | "stored">("coded");
  const shown = coded.blocks === 0 ? "stored" : stored.blocks === 0 ? "coded" : chosen.value;
  const { levels, codewordBits, originalBits, uneven } = spending[shown];
  const values = {
    ...{ fileBits, codewordBits, uneven, levels: levels.length, isStored: shown === "stored" },
    ...{
      coded: coded.blocks,
      codedBits: coded.codewordBits,
      stored: stored.blocks,
      storedBits: stored.originalBits,
    },
    rest: fileBits - coded.codewordBits - stored.originalBits,
    unused: shown === "stored" && levels.length > 0,
    rate: decimal(codewordBits / originalBits),
    millions: codewordBits > 1e6,
    text,
    both: coded.blocks > 0 && stored.blocks > 0,
    choice: (
      <Tabs<typeof shown>
        boxed
        label="Blocks"
        options={[
          ["coded", "Coded blocks"],
          ["stored", "Stored blocks"],
        ]}
        value={shown}
        onChange={(name) => (chosen.value = name)}
      />
    ),
    figure: <ByLevel levels={levels} shares />,
  };
  return <Say of="files.breakdown" values={values} plain />;
}
