// What a script sees under CGI or `polymagick serve`, beside polymagick.d.ts. docs/web.md describes each member.

interface Upload {
  readonly name: string;
  readonly type: string;
  readonly size: number;
  readonly bytes: Uint8Array;
  readonly text: string;
}

interface WebRequest {
  readonly method: string;
  readonly path: string;
  readonly query: string;
  readonly address: string;
  readonly body: Upload;
  param(name: string): string | null;
  param(name: string, otherwise: string | number | boolean): string;
  params(name: string): string[];
  header(name: string): string | null;
  cookie(name: string): string | null;
  upload(name: string): Upload | null;
  uploads(name: string): Upload[];
  file(name: string | null): object;
}

interface WebResponse {
  status(code: number): this;
  header(name: string, value: string | number): this;
  cookie(name: string, value: string | number, seconds?: number): this;
  attachment(fileName: string): this;
  send(image: Magick, attributes?: Attributes): this;
  send(image: Magick, format: string | null | undefined, attributes?: Attributes): this;
  text(text: string | number): this;
  html(page: string): this;
  bytes(content: Uint8Array, type: string): this;
  redirect(location: string): this;
  escape(text: unknown): string;
}

declare const request: WebRequest;
declare const response: WebResponse;
