// A browser's inputs hold local time, and the formats want the offset from UTC.

export const MOMENTS = {
  'date-time': { input: 'datetime-local', label: 'Date and time' },
  date: { input: 'date', label: 'Date only' },
  time: { input: 'time', label: 'Time only' },
};
export type Moment = keyof typeof MOMENTS;

export const isMoment = (format: string): format is Moment => Object.hasOwn(MOMENTS, format);

export const momentOf = (value: string): Moment =>
  /^\d\d:/.test(value) ? 'time' : value.includes(':') ? 'date-time' : 'date';

const localText = (date: Date): string =>
  new Date(date.getTime() - date.getTimezoneOffset() * 60_000).toISOString().slice(0, 19);

const dateOf = (text: string, moment: Moment): Date =>
  new Date(moment === 'time' ? `${localText(new Date()).slice(0, 10)}T${text}` : text);

export function fromInput(text: string, moment: Moment): string {
  const minutes = -dateOf(text, moment).getTimezoneOffset();
  if (moment === 'date' || !text || Number.isNaN(minutes)) return text;
  const offset = new Date(Math.abs(minutes) * 60_000).toISOString().slice(11, 16);
  return `${text}${/:.*:/.test(text) ? '' : ':00'}${minutes < 0 ? '-' : '+'}${offset}`;
}

export function toInput(value: string, moment: Moment): string {
  const date = dateOf(value, moment);
  if (moment === 'date' || Number.isNaN(date.getTime())) return value;
  return localText(date)
    .slice(moment === 'time' ? 11 : 0)
    .replace(/:00$/, '');
}
