/**
 * The part of vitest's JSON report that is counted.
 * @typedef {{ testResults: { status: string, assertionResults: { status: string }[] }[] }} Report
 */

/**
 * Adds up the packages' reports. What broke outside any test counts as one failure, so that the totals never
 * look clean after a bad run: a package with no report, a file that didn't load, an unhandled error.
 * @param {(Report | undefined)[]} reports
 * @param {boolean} exitedCleanly
 */
export function testTotals(reports, exitedCleanly) {
  const statuses = reports.flatMap((report) => {
    if (report === undefined || report.testResults.length === 0) return ['failed'];
    return report.testResults.flatMap((file) => {
      const tests = file.assertionResults.map((test) => test.status);
      return file.status === 'failed' && !tests.includes('failed') ? [...tests, 'failed'] : tests;
    });
  });
  if (!exitedCleanly && !statuses.includes('failed')) statuses.push('failed');
  const passed = statuses.filter((status) => status === 'passed').length;
  const failed = statuses.filter((status) => status === 'failed').length;
  return { passed, failed, skipped: statuses.length - passed - failed };
}
