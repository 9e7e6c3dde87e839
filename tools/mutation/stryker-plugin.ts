// A Stryker test runner whose tests are the lemmas. It keeps the catalogue loaded, where vitest would reload it for each mutant.
import { readFileSync, writeFileSync } from "node:fs";
import { declareClassPlugin, PluginKind } from "@stryker-mutator/api/plugin";
import {
  type DryRunResult,
  DryRunStatus,
  type MutantRunOptions,
  type MutantRunResult,
  MutantRunStatus,
  type TestResult,
  type TestRunner,
  type TestRunnerCapabilities,
  TestStatus,
} from "@stryker-mutator/api/test-runner";
import { Hunter, type Survey } from "./hunter.js";

/** In the sandbox, where the runners that did not make the first run can read it. */
const SURVEY_FILE = "survey.json";

class LemmaRunner implements TestRunner {
  private readonly hunter = new Hunter(String(process.env.MUTATION_AREA), Number(process.env.MUTATION_PATIENCE) * 1000);
  private survey?: Survey;

  capabilities(): TestRunnerCapabilities {
    return { reloadEnvironment: true };
  }

  async dryRun(): Promise<DryRunResult> {
    const survey = await this.hunter.survey();
    writeFileSync(SURVEY_FILE, JSON.stringify(survey));
    const tests = survey.lemmas.map(({ id, digest, passed, milliseconds }): TestResult => {
      const test = { id, name: `${id} ${digest}`, timeSpentMs: milliseconds };
      return passed
        ? { ...test, status: TestStatus.Success }
        : { ...test, status: TestStatus.Failed, failureMessage: id };
    });
    const perTest = Object.fromEntries(survey.lemmas.map(({ id, hits }) => [id, hits]));
    return { status: DryRunStatus.Complete, tests, mutantCoverage: { static: survey.atLoad, perTest } };
  }

  async mutantRun({ activeMutant }: MutantRunOptions): Promise<MutantRunResult> {
    this.survey ??= JSON.parse(readFileSync(SURVEY_FILE, "utf8")) as Survey;
    const result = await this.hunter.hunt(Number(activeMutant.id), this.survey);
    if (result.fate === "survived") return { status: MutantRunStatus.Survived, nrOfTests: 1 };
    if (result.fate === "timed out") return { status: MutantRunStatus.Timeout, reason: result.by };
    return { status: MutantRunStatus.Killed, killedBy: [result.by], failureMessage: result.by, nrOfTests: 1 };
  }

  dispose(): Promise<void> {
    return this.hunter.close();
  }
}

export const strykerPlugins: readonly object[] = [declareClassPlugin(PluginKind.TestRunner, "lemmas", LemmaRunner)];
