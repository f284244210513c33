// Whether a generated date or time is the expected instant, in any time zone unless it states its own.
import { MONTHS } from './date-forms';

const MINUTE = 60_000;
const HOUR = 60 * MINUTE;
const DAY = 24 * HOUR;

export const UNITS: Record<string, number> = { minute: MINUTE, hour: HOUR, day: DAY, week: 7 * DAY };

/** The tolerance. Values are checked after the last round, and a driver's container may have a different clock. */
const EARLIEST = -5 * MINUTE;
const LATEST = MINUTE;

/** Every quarter of an hour from UTC-12 to UTC+14. */
const ALL_ZONES = Array.from({ length: 105 }, (_, quarter) => quarter * 15 * MINUTE - 12 * HOUR);

type Fields = Partial<Record<string, string>>;

function zoneOffset(zone: string): number {
  const digits = zone.slice(1).replace(':', '');
  const offset = Number(digits.slice(0, 2)) * HOUR + Number(digits.slice(2)) * MINUTE;
  return zone.startsWith('-') ? -offset : offset;
}

/** The fields as a UTC timestamp, or NaN for an impossible date such as 30 February. */
function clockReading(fields: Fields): number {
  const { year = '1970', month = '01', day = '01', hour = '00', minute = '00', second = '00' } = fields;
  const monthNumber = MONTHS.includes(month) ? String(MONTHS.indexOf(month) + 1).padStart(2, '0') : month;
  const text = `${year}-${monthNumber}-${day}T${hour}:${minute}:${second}.000Z`;
  const date = new Date(text);
  return date.toJSON() === text ? date.getTime() : NaN;
}

/** Whether `text`, in `form`, can be the moment `shift` milliseconds from `now`. */
export function showsMoment(text: string, form: RegExp, now: number, shift: number): boolean {
  const fields: Fields | undefined = form.exec(text)?.groups;
  if (!fields) return false;
  const reading = clockReading(fields);
  const precision = fields.second ? 1000 : fields.minute ? MINUTE : DAY;
  // Libraries may add calendar days, which is an hour off across a daylight saving change.
  const seasons = Math.abs(shift) >= DAY ? [0, -HOUR, HOUR] : [0];
  const zones = fields.zone ? [zoneOffset(fields.zone)] : ALL_ZONES;
  return zones.some((zone) =>
    seasons.some((season) => {
      const sinceEarliest = reading + precision - (now + shift + season + zone + EARLIEST);
      const lead = fields.day ? sinceEarliest : ((sinceEarliest % DAY) + DAY) % DAY;
      return lead > 0 && lead <= LATEST - EARLIEST + precision;
    }),
  );
}
