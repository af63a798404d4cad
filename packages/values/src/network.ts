import { forbid, refuse, type ValueType } from '@argclass/schema';
import { checkOptions, valueType } from './value-type.js';

/** An IPv4 or IPv6 address, kept as it was typed. */
export function ip(options: { readonly version?: 4 | 6 } = {}): ValueType<string> {
  checkOptions('ip', options, 'version');
  const { version } = options;
  forbid(version !== undefined && version !== 4 && version !== 6, 'ip', 'make `version` 4 or 6');
  const note = `an IP${version ? 'v' + version : ''} address`;
  return valueType({
    name: version ? `ip(${version})` : 'ip',
    note,
    parse: (text) =>
      (version !== 6 && isV4(text)) || (version !== 4 && isV6(text)) ? text : refuse(`expected ${note}`),
  });
}

/** A host and a port: `127.0.0.1:80`, `[::1]:80` or `localhost:80`. An IPv6 host comes without its brackets. */
export function socketAddress(...none: []): ValueType<{ host: string; port: number }> {
  checkOptions('socketAddress', none.at(0));
  return valueType({
    name: 'socketAddress',
    note: 'HOST:PORT',
    parse(text) {
      const colon = text.lastIndexOf(':');
      if (colon < 1 || text.endsWith(']')) refuse('expected HOST:PORT, such as 127.0.0.1:80 or [::1]:80');
      const bracketed = text[0] === '[' && text[colon - 1] === ']';
      const host = bracketed ? text.slice(1, colon - 1) : text.slice(0, colon);
      const port = text.slice(colon + 1);
      if (!(bracketed ? isV6(host) : isV4(host) || isHostName(host))) {
        const hint = isV6(host) ? 'put an IPv6 address in brackets' : undefined;
        refuse('expected a host name or an IP address', { hint, span: { start: 0, end: colon } });
      }
      if (!/^\d{1,5}$/.test(port) || +port > 65535) {
        refuse('the port must be 0 to 65535', { span: { start: colon + 1, end: text.length } });
      }
      return { host, port: +port };
    },
    format: ({ host, port }) => `${host.includes(':') ? `[${host}]` : host}:${port}`,
  });
}

// Leading zeros are refused, since some programs read them as octal.
function isV4(text: string): boolean {
  return /^((0|[1-9]\d{0,2})\.){4}$/.test(text + '.') && text.split('.').every((part) => +part < 256);
}

function isV6(text: string): boolean {
  const [, address] = /^([\da-f:.]{2,45})(%[\w.:-]+)?$/i.exec(text) ?? [];
  return !!address && URL.canParse(`http://[${address}]`);
}

// A name that ends in a number is a mistyped IPv4 address.
function isHostName(text: string): boolean {
  const labels = text.length < 255 ? text.replace(/\.$/, '').split('.') : [''];
  return labels.every((label) => /^\w([\w-]{0,61}\w)?$/.test(label)) && !/^\d+$/.test(labels.at(-1)!);
}
