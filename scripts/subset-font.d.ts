declare module 'subset-font' {
  export default function subsetFont(font: Buffer, characters: string): Promise<Buffer>;
}
