import type { ValueType } from 'argclass';
import { defineValueType, refuse } from 'argclass/extend';
import { checkOptions, ensure } from './checks.js';
import { wordingIn } from './wording.js';

/** An IPv4 or IPv6 address, kept as it was typed. */
export function ip(options: { readonly version?: 4 | 6 } = {}): ValueType<string> {
  checkOptions('ip', options, 'version');
  const { version } = options;
  ensure(version === undefined || version === 4 || version === 6, 'ip', 'make `version` 4 or 6');
  const shown = String(version ?? '');
  return defineValueType({
    name: version ? `ip(${version})` : 'ip',
    note: (catalogue) => wordingIn(catalogue).ip(shown),
    parse: (text, { catalogue }) =>
      (version !== 6 && isV4(text)) || (version !== 4 && isV6(text)) ? text : refuse(wordingIn(catalogue).notIp(shown)),
  });
}

/** A host and a port: `127.0.0.1:80`, `[::1]:80` or `localhost:80`. An IPv6 host comes without its brackets. */
export function socketAddress(...none: []): ValueType<{ host: string; port: number }> {
  checkOptions('socketAddress', none.at(0));
  return defineValueType({
    name: 'socketAddress',
    note: (catalogue) => wordingIn(catalogue).socketAddress,
    parse(text, { catalogue }) {
      const wording = wordingIn(catalogue);
      const colon = text.lastIndexOf(':');
      if (colon < 1 || text.endsWith(']')) refuse(wording.notSocketAddress);
      const bracketed = text[0] === '[' && text[colon - 1] === ']';
      const host = bracketed ? text.slice(1, colon - 1) : text.slice(0, colon);
      const port = text.slice(colon + 1);
      if (!(bracketed ? isV6(host) : isV4(host) || isHostName(host))) {
        const hint = isV6(host) ? wording.bracketIpv6 : undefined;
        refuse(wording.notHost, { hint, span: { start: 0, end: colon } });
      }
      if (!/^\d{1,5}$/.test(port) || Number(port) > 65535) {
        refuse(wording.notPort, { span: { start: colon + 1, end: text.length } });
      }
      return { host, port: Number(port) };
    },
    format: ({ host, port }) => `${host.includes(':') ? `[${host}]` : host}:${port}`,
  });
}

// Leading zeros are refused, since some programs read them as octal.
function isV4(text: string): boolean {
  return /^((0|[1-9]\d{0,2})\.){4}$/.test(text + '.') && text.split('.').every((part) => Number(part) < 256);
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
