const threeDigits = new Intl.NumberFormat('en-US', { maximumSignificantDigits: 3 });

export const count = (number: number): string => number.toLocaleString('en-US');
export const rounded = (number: number): string => threeDigits.format(number);
export const percent = (fraction: number): string => `${Math.round(100 * fraction)}%`;
export const ratio = (number: number): string =>
  `${number < 10 ? number.toFixed(number > 0 && number < 0.1 ? 3 : 2) : rounded(number)}×`;

function scaled(amount: number, step: number, units: readonly string[]): string {
  let unit = 0;
  while (unit < units.length - 1 && amount >= 999.5 * step ** unit) unit++;
  return `${rounded(amount / step ** unit)} ${units[unit]}`;
}

export const duration = (ms: number): string => scaled(ms * 1e6, 1000, ['ns', 'µs', 'ms', 's']);
export const size = (bytes: number): string => scaled(bytes, 1024, ['B', 'KiB', 'MiB', 'GiB']);
