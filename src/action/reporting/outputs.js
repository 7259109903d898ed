import { mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setOutput } from '@actions/core';
import { atLevel } from '../../core/rules/finding.js';
import { jsonOf } from '../../output/json.js';
export function setOutputs(result, { commit, pull }, failed) {
    const reportPath = join(mkdtempSync(join(process.env.RUNNER_TEMP ?? tmpdir(), 'testlink-')), 'report.json');
    writeFileSync(reportPath, jsonOf(result));
    const outputs = {
        valid: !failed,
        errors: atLevel(result.findings, 'error').length,
        warnings: atLevel(result.findings, 'warning').length,
        placeholders: result.placeholdersLeft.length,
        links: result.totals.links,
        'changed-files': result.files.length,
        'commit-sha': commit ?? '',
        'pull-request-number': pull?.number ?? '',
        'pull-request-url': pull?.url ?? '',
        'report-path': reportPath,
        'affected-tests': JSON.stringify(result.impact?.testFiles ?? []),
        'files-without-tests': JSON.stringify(result.impact?.filesWithoutTests ?? []),
    };
    for (const [name, value] of Object.entries(outputs))
        setOutput(name, String(value));
}
