// What fills each blank of the essay.
import { Recipe } from "../figures/Given";
import { parity } from "../model/formulas";
import { Figure } from "../stage/Figure";
import type { Values } from "../text/Say";
import {
  MergeFigure,
  NamesFigure,
  Pair,
  RowsFigure,
  TableFigure,
  TreeFigure,
  TriangleFigure,
  WaypointsFigure,
} from "./building";
import { GrowthFigure, paysFrom } from "./Growth";
import type { Lesson } from "./lesson";
import { Choose, OwnString, Pose } from "./questions";
import { Ledger, Orders, Rivals, SentFigure, Worked } from "./sending";
import { UnwrittenFigure } from "./Unwritten";

export function valuesOf(lesson: Lesson): Values {
  const { quiz, other, second, sent, met, triangle, growth, unwritten } = lesson;
  const { scene } = quiz;
  const fields = met.flatMap((each, at) => [
    [each.field, { field: each.field }],
    [`${each.field}Before`, each.before],
    [`${each.field}Rivals`, <Rivals key="rivals" scene={scene} met={met} at={at} />],
    [`${each.field}Sent`, <SentFigure key="sent" scene={scene} sent={each} />],
  ]);
  return {
    ...{
      x: scene.bits,
      k: scene.k,
      n: 2 ** scene.k,
      levels: scene.k + 1,
      length: scene.codeword.length,
    },
    ...{ cells: 256, triangle, all: sent[0]?.before },
    ...{ parityPays: paysFrom(growth.parity), coinPays: paysFrom(growth.biased) },
    ...{ parity: encodeURIComponent(parity(unwritten.k)), parityLength: unwritten.codeword.length },
    ...Object.fromEntries(fields),

    triangleFigure: <TriangleFigure length={triangle} />,
    treeFigure: <TreeFigure scene={scene} />,
    mergeFigure: <MergeFigure scene={scene} />,
    tableFigure: <TableFigure scene={scene} />,
    waypointsFigure: <WaypointsFigure scene={scene} />,
    namingFigure: (
      <figure>
        <Pair scene={scene} named={3} />
      </figure>
    ),
    namesFigure: <NamesFigure scene={scene} />,
    rowsFigure: <RowsFigure scene={scene} />,
    blanksFigure: (
      <figure>
        <Figure
          scene={scene}
          layers="sequences"
          step={{ chapter: "decode", level: 4, part: "blanks" }}
        />
      </figure>
    ),
    ledgerFigure: <Ledger scene={scene} sent={sent} />,
    ordersFigure: <Orders />,
    recipeFigure: (
      <figure class="wide">
        <Recipe />
      </figure>
    ),
    workedFigure: <Worked scene={scene} />,
    secondFigure: <Worked scene={second} />,
    growthFigure: <GrowthFigure growth={growth} />,
    unwrittenFigure: <UnwrittenFigure scene={unwritten} />,

    askPicture: <Choose name="picture" right={2} />,
    askHalve: <Choose name="halve" right={2} />,
    askNames: <Pose quiz={quiz} name="4.number" />,
    askRow: <Pose quiz={quiz} name="4.write" />,
    askWidth: <Choose name="width" right={2} />,
    askRank: <Pose quiz={other} name="5.typeOne" />,
    askOwn: <OwnString />,
  };
}
