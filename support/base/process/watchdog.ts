// A process of its own. A runner that is killed outright cannot clean up, and a driver that is stuck in
// native code cannot notice; but the system closes this process's input, and it cleans up for them.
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
