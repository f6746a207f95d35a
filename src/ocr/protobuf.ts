/** As much of the wire format of Protocol Buffers as it takes to edit an ONNX model and leave the rest as it is. */
export interface Field {
  number: number;
  /** A whole number that is not negative, or the bytes of a string or of a message. */
  value: number | Uint8Array;
  /** The field as it is written. */
  bytes: Uint8Array;
}

const WIRE = { varint: 0, fixed64: 1, delimited: 2 };

export function readFields(message: Uint8Array): Field[] {
  let at = 0;
  const varint = (): number => {
    let value = 0;
    for (let weight = 1; ; weight *= 128) {
      value += weight * (message[at] & 127);
      if (!(message[at++] >= 128)) return value;
    }
  };
  const take = (length: number): Uint8Array => message.subarray(at, (at += length));
  const fields: Field[] = [];
  while (at < message.length) {
    const start = at;
    const tag = varint();
    const wire = tag & 7;
    const value =
      wire === WIRE.varint ? varint() : take(wire === WIRE.delimited ? varint() : wire === WIRE.fixed64 ? 8 : 4);
    fields.push({ number: tag >> 3, value, bytes: message.subarray(start, at) });
  }
  return fields;
}

export function numbersAt(fields: readonly Field[], number: number): number[] {
  return fields.flatMap((field) => (field.number === number && typeof field.value === 'number' ? field.value : []));
}

export function bytesAt(fields: readonly Field[], number: number): Uint8Array[] {
  return fields.flatMap((field) => (field.number === number && typeof field.value !== 'number' ? [field.value] : []));
}

const DECODER = new TextDecoder();

export function textsAt(fields: readonly Field[], number: number): string[] {
  return bytesAt(fields, number).map((bytes) => DECODER.decode(bytes));
}

export function joinBytes(parts: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}

function varintOf(value: number): number[] {
  const bytes: number[] = [];
  let rest = BigInt.asUintN(64, BigInt(value));
  for (; rest >= 128n; rest >>= 7n) bytes.push(128 + Number(rest & 127n));
  return [...bytes, Number(rest)];
}

/** A list is the parts of a message. */
export function writeField(number: number, value: number | string | readonly Uint8Array[]): Uint8Array {
  if (typeof value === 'number') return Uint8Array.from([...varintOf(8 * number + WIRE.varint), ...varintOf(value)]);
  const parts = typeof value === 'string' ? [new TextEncoder().encode(value)] : value;
  const length = parts.reduce((total, part) => total + part.length, 0);
  return joinBytes([Uint8Array.from([...varintOf(8 * number + WIRE.delimited), ...varintOf(length)]), ...parts]);
}
