// A separate process that cleans up after a runner killed with SIGKILL. The runner writes its process groups
// and folders to our stdin, a JSON line for each change. When stdin closes, the last list is cleared away.
import { clearAway, type Leftovers } from './leftovers';

let latest = '{"groups":[],"folders":[]}';
let unfinished = '';

process.stdin
  .setEncoding('utf8')
  .on('data', (text: string) => {
    const lines = (unfinished + text).split('\n');
    unfinished = lines.pop() ?? '';
    latest = lines.at(-1) ?? latest;
  })
  .on('error', () => undefined)
  .on('close', () => clearAway(JSON.parse(latest) as Leftovers));
