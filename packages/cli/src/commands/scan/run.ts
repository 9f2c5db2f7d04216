import { describeProfile, draftPlan, profileTable } from '@x/validate';
import type { Context, ExitCode } from '../../context.js';
import { toReadOptions } from '../../read-options.js';
import { sourceOf } from '../../table-source.js';
import { renderPage } from '../../terminal/page.js';
import { writePage } from '../../write-page.js';
import type { ScanFlags } from './index.js';

export async function runScan(data: string, flags: ScanFlags, { out, err }: Context): Promise<ExitCode> {
  const [source, named] = sourceOf(data);
  const read = toReadOptions(flags);
  const profile = await profileTable(source, { ...named, columns: flags.columns, read });
  const page = describeProfile(profile);
  if (flags.draft) {
    out.print(draftPlan(profile, data === '-' ? undefined : data).trimEnd());
    if (Object.values(read).some((value) => value !== undefined))
      err.print('note: a plan holds no flags for reading the data, so give validate the same ones');
  } else out.print(flags.json ? JSON.stringify(profile, null, 2) : renderPage(page, out).join('\n').trimEnd());
  if (flags.outputHtml !== undefined) await writePage(flags.outputHtml, page, data, err);
  return 0;
}
