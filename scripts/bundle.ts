// The last step of `npm run build`: puts the web front end into dist/, or into the file that is named.
import { writeWhole } from '../support/base/files/write';
import { BUILT_BUNDLE, buildBundle } from '../support/formats/web/bundle';

writeWhole(process.argv[2] ?? BUILT_BUNDLE, JSON.stringify(buildBundle()));
