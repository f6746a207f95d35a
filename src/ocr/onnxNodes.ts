import { bytesAt, type Field, joinBytes, numbersAt, readFields, textsAt, writeField } from './protobuf';

/** Numbers of fields and of types, from the ONNX specification. */
const MODEL = { graph: 7 };
const GRAPH = { node: 1 };
const NODE = { input: 1, output: 2, operator: 4, attribute: 5 };
const ATTRIBUTE = { name: 1, int: 3, tensor: 5, ints: 8, type: 20 };
const ATTRIBUTE_TYPE = { int: 2, tensor: 4, ints: 7 };
const TENSOR = { shape: 1, type: 2, rawData: 9 };
const FLOAT = 1;

export interface Weights {
  shape: number[];
  values: Float32Array;
}

/** A step of a model, with one output. */
export interface OnnxNode {
  operator: string;
  inputs: string[];
  output: string;
  attributes?: Record<string, number | number[] | Weights>;
}

/** A step as it was read. Attributes are unpacked only when they are asked for. */
export interface ReadNode extends Omit<OnnxNode, 'attributes'> {
  numbers(name: string): number[];
  /** Of a constant. */
  weights(): Weights;
}

function readNode(bytes: Uint8Array): ReadNode {
  const fields = readFields(bytes);
  const attribute = (name: string): Field[] =>
    bytesAt(fields, NODE.attribute)
      .map(readFields)
      .find((one) => textsAt(one, ATTRIBUTE.name)[0] === name) ?? [];
  return {
    operator: textsAt(fields, NODE.operator)[0],
    inputs: textsAt(fields, NODE.input),
    output: textsAt(fields, NODE.output)[0],
    numbers: (name) => [ATTRIBUTE.int, ATTRIBUTE.ints].flatMap((number) => numbersAt(attribute(name), number)),
    weights() {
      const tensor = readFields(bytesAt(attribute('value'), ATTRIBUTE.tensor)[0]);
      const aligned = new Uint8Array(bytesAt(tensor, TENSOR.rawData)[0]);
      return { shape: numbersAt(tensor, TENSOR.shape), values: new Float32Array(aligned.buffer) };
    },
  };
}

function writeAttribute(value: number | number[] | Weights): Uint8Array[] {
  const type = (name: keyof typeof ATTRIBUTE_TYPE): Uint8Array => writeField(ATTRIBUTE.type, ATTRIBUTE_TYPE[name]);
  if (typeof value === 'number') return [writeField(ATTRIBUTE.int, value), type('int')];
  if (Array.isArray(value)) return [...value.map((one) => writeField(ATTRIBUTE.ints, one)), type('ints')];
  const tensor = [
    ...value.shape.map((side) => writeField(TENSOR.shape, side)),
    writeField(TENSOR.type, FLOAT),
    writeField(TENSOR.rawData, [new Uint8Array(value.values.buffer)]),
  ];
  return [writeField(ATTRIBUTE.tensor, tensor), type('tensor')];
}

function writeNode({ operator, inputs, output, attributes = {} }: OnnxNode): Uint8Array {
  return writeField(GRAPH.node, [
    ...inputs.map((input) => writeField(NODE.input, input)),
    writeField(NODE.output, output),
    writeField(NODE.operator, operator),
    ...Object.entries(attributes).map(([name, value]) =>
      writeField(NODE.attribute, [writeField(ATTRIBUTE.name, name), ...writeAttribute(value)]),
    ),
  ]);
}

/** `replace` sees the steps in order, with the earlier ones by their outputs, and answers null for one that stays. */
export function replaceNodes(
  model: Uint8Array,
  replace: (node: ReadNode, earlier: Readonly<Record<string, ReadNode>>) => OnnxNode[] | null,
): Uint8Array {
  const earlier: Record<string, ReadNode> = {};
  const inGraph = ({ number, value, bytes }: Field): Uint8Array[] => {
    if (number !== GRAPH.node || typeof value === 'number') return [bytes];
    const node = readNode(value);
    earlier[node.output] = node;
    return replace(node, earlier)?.map(writeNode) ?? [bytes];
  };
  const inModel = ({ number, value, bytes }: Field): Uint8Array =>
    number === MODEL.graph && typeof value !== 'number'
      ? writeField(number, readFields(value).flatMap(inGraph))
      : bytes;
  return joinBytes(readFields(model).map(inModel));
}
