import ipaddr from 'ipaddr.js';

const GLOBAL_IPV6 = ipaddr.parseCIDR('2000::/3');

/** True only for an address that is routed on the open internet. */
export function isPublicAddress(address: string): boolean {
  if (!ipaddr.isValid(address)) return false;
  const parsed = ipaddr.process(address);
  return parsed.range() === 'unicast' && (parsed.kind() === 'ipv4' || parsed.match(GLOBAL_IPV6));
}

/** Whether CRIER_ALLOW_PRIVATE_HOSTS names this host, alone or with its port. */
export function isAllowedHost(url: URL, allowedHosts: readonly string[]): boolean {
  const port = url.port || (url.protocol === 'https:' ? '443' : '80');
  const names = [url.hostname, bareHostname(url), `${url.hostname}:${port}`];
  return allowedHosts.some((entry) => names.includes(entry.toLowerCase()));
}

/**
 * Says why Crier will not call this address, or returns null if the text of the address is fine. A
 * host name is checked again when the connection is made, by the addresses that it resolves to.
 */
export function blockReasonOf(address: string, allowedHosts: readonly string[]): string | null {
  if (!URL.canParse(address))
    return 'This is not a web address. Give one that starts with https://.';
  const url = new URL(address);
  if (!/^https?:$/.test(url.protocol)) return 'Give an address that starts with https://.';
  if (url.username || url.password) return 'Remove the user name and password from the address.';
  if (isAllowedHost(url, allowedHosts)) return null;
  if (url.protocol === 'http:') return `Use https://. ${howToAllow(url.hostname)}`;
  return isPrivateHostname(url) ? privateHostMessage(url.hostname) : null;
}

/** Whether the host is private even without a DNS look-up: a loopback name or a private address. */
export function isPrivateHostname(url: URL): boolean {
  const hostname = bareHostname(url);
  return ipaddr.isValid(hostname)
    ? !isPublicAddress(hostname)
    : /(^|\.)localhost\.?$/.test(hostname);
}

/** It does not name the address, which would tell users about the operator's network. */
export function resolvedHostRefusal(hostname: string): string {
  return `${hostname} resolved to an address that is not public, so Crier did not call it. A DNS filter or fault can cause this. ${howToAllow(hostname)}`;
}

function privateHostMessage(hostname: string): string {
  return `${hostname} is not a public address. ${howToAllow(hostname)}`;
}

function howToAllow(hostname: string): string {
  return `An operator can allow ${hostname} in CRIER_ALLOW_PRIVATE_HOSTS.`;
}

function bareHostname(url: URL): string {
  return url.hostname.replace(/^\[|\]$/g, '');
}
