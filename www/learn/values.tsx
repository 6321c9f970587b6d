// What fills each blank of the essay.
import { Recipe } from "../figures/Given";
import { carry } from "../model/formulas";
import { Say, type Values } from "../text/Say";
import { decimal } from "../ui/format";
import {
  MergeFigure,
  NamingFigure,
  RowsFigure,
  TableFigure,
  TreeFigure,
  TriangleFigure,
  WaypointsFigure,
} from "./building";
import { Decoder } from "./Decoder";
import { GrowthFigure } from "./Growth";
import { paysFrom } from "./lengths";
import { type Lesson, UNWRITTEN } from "./lesson";
import { Pencil } from "./Pencil";
import { Proving } from "./Proving";
import { Choose, Pose } from "./questions";
import { Orders, Ranking, Worked } from "./sending";
import { UnwrittenFigure } from "./Unwritten";

export function valuesOf(lesson: Lesson): Values {
  const { quiz, other, second, stops, triangle, growth, parityLength } = lesson;
  const { scene } = quiz;
  return {
    x: scene.bits,
    k: scene.k,
    n: 2 ** scene.k,
    levels: scene.k + 1,
    length: scene.codeword.length,
    cells: 256,
    triangle,
    parity: encodeURIComponent(UNWRITTEN),
    parityLength,
    carry: encodeURIComponent(carry(8)),
    parityPays: paysFrom(growth.lengths.parity),
    coinPays: paysFrom(growth.lengths.biased),
    biasedRate: decimal(growth.floors.biased),
    drawn: true,

    triangleFigure: <TriangleFigure length={triangle} />,
    treeFigure: <TreeFigure scene={scene} />,
    tableFigure: <TableFigure scene={scene} />,
    mergeFigure: <MergeFigure scene={scene} />,
    unwrittenFigure: <UnwrittenFigure />,

    waypointsFigure: <WaypointsFigure scene={scene} />,
    namingFigure: <NamingFigure scene={scene} />,
    rowsFigure: <RowsFigure scene={scene} />,
    decoder: <Decoder scene={scene} stops={stops} />,
    ordersFigure: <Orders first={lesson.ordered} />,
    rankFigure: <Ranking passage="rank" />,
    unrankFigure: <Ranking passage="unrank" />,
    recipeFigure: (
      <figure class="wide">
        <Recipe />
      </figure>
    ),
    workedFigure: <Worked scene={scene} />,
    secondFigure: <Worked scene={second} />,
    encodeGrid: <Pencil direction="encode" />,
    decodeGrid: <Pencil direction="decode" />,

    growthFigure: <GrowthFigure {...growth} />,
    goalFigure: <Proving part="goal" />,
    blocksFigure: <Proving part="blocks" />,
    piecesFigure: <Proving part="pieces" />,
    priceFigure: <Proving part="price" />,
    fewFigure: <Proving part="few" />,
    totalFigure: <Proving part="total" />,
    reading: (
      <div class="stack reading">
        <Say of="help.Reading" plain />
      </div>
    ),

    askPicture: <Choose name="picture" right={2} />,
    askHalve: <Choose name="halve" right={1} />,
    askNames: <Pose quiz={quiz} name="4.number" />,
    askRow: <Pose quiz={quiz} name="4.write" />,
    askWidth: <Choose name="width" right={2} />,
    askRank: <Pose quiz={other} name="5.typeOne" />,
    askUniversal: <Choose name="universal" right={1} />,
    askOverlap: <Choose name="overlap" right={2} />,
  };
}
