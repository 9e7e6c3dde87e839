// Balancing after an insertion: a black node over two reds in a row becomes a red node over two blacks.
import { match } from "ts-pattern";
import { addD, bNode, type Color, type Counts, countsAt, type DTree, subD } from "./dtree.js";
import { RED } from "./patterns.js";

/** The arms that `balance` and `balanceL` share. */
function rotatedFromLeft(l: DTree, d: DTree, dl: Counts): DTree | undefined {
  return match(l)
    .with({ ...RED, left: RED }, (top) => {
      const { left: ab, right: c } = top;
      const dab = countsAt(top);
      return bNode("Red", bNode("Black", ab.left, countsAt(ab), ab.right), dab, bNode("Black", c, subD(dl, dab), d));
    })
    .with({ ...RED, right: RED }, (top) => {
      const { left: a, right: bc } = top;
      const [da, db] = [countsAt(top), countsAt(bc)];
      const cd = bNode("Black", bc.right, subD(subD(dl, da), db), d);
      return bNode("Red", bNode("Black", a, da, bc.left), addD(da, db), cd);
    })
    .otherwise(() => undefined);
}

/** The arms that `balance` and `balanceR` share. */
function rotatedFromRight(a: DTree, r: DTree, dl: Counts): DTree | undefined {
  return match(r)
    .with({ ...RED, left: RED }, (top) => {
      const { left: bc, right: d } = top;
      const [db, dbc] = [countsAt(bc), countsAt(top)];
      return bNode("Red", bNode("Black", a, dl, bc.left), addD(dl, db), bNode("Black", bc.right, subD(dbc, db), d));
    })
    .with({ ...RED, right: RED }, (top) => {
      const { left: b, right: cd } = top;
      const db = countsAt(top);
      return bNode("Red", bNode("Black", a, dl, b), addD(dl, db), bNode("Black", cd.left, countsAt(cd), cd.right));
    })
    .otherwise(() => undefined);
}

/** `balance` (dynamic_redblack.v): joins two trees, repairing two reds in a row on either side, the left first. */
export function balance(col: Color, l: DTree, r: DTree, dl: Counts): DTree {
  if (col === "Red") return bNode("Red", l, dl, r);
  return rotatedFromLeft(l, r, dl) ?? rotatedFromRight(l, r, dl) ?? bNode("Black", l, dl, r);
}

/** `balanceL` (dynamic_redblack.v): looks only at the left tree. */
export function balanceL(col: Color, l: DTree, r: DTree, dl: Counts): DTree {
  if (col === "Red") return bNode("Red", l, dl, r);
  return rotatedFromLeft(l, r, dl) ?? bNode("Black", l, dl, r);
}

/** `balanceR` (dynamic_redblack.v): looks only at the right tree. */
export function balanceR(col: Color, l: DTree, r: DTree, dl: Counts): DTree {
  if (col === "Red") return bNode("Red", l, dl, r);
  return rotatedFromRight(l, r, dl) ?? bNode("Black", l, dl, r);
}
