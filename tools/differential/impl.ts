// Exercises of the fast code, by area.

import { bitStringExercises, dynamicExercises, vectorExercises } from "./bits.js";
import type { Exercise } from "./exercise.js";
import { bitMisuse, dynamicMisuse, textMisuse, treeMisuse } from "./misuse.js";
import { textExercises } from "./texts.js";
import { treeExercises } from "./trees.js";

const inBothForms = (exercises: (round: number, kernel: boolean) => Exercise[], round: number): Exercise[] => [
  ...exercises(round, true),
  ...exercises(round, false),
];

const BY_AREA: Readonly<Record<string, (round: number) => Exercise[]>> = {
  bits: (round) => [...inBothForms(vectorExercises, round), ...bitStringExercises(round), ...bitMisuse(round)],
  trees: (round) => [...treeExercises(round), ...treeMisuse(round)],
  dynamic: (round) => [...dynamicExercises(round), ...dynamicMisuse(round)],
  suffix: (round) => [...inBothForms(textExercises, round), ...textMisuse(round)],
  kernels: (round) => [...vectorExercises(round, true), ...textExercises(round, true)],
};

export const implExercises = (area: string, round: number): Exercise[] => BY_AREA[area](round);
