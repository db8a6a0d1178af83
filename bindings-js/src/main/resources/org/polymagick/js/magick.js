/**
 * The JavaScript face of Magick: a class whose instances each hold a Java object. Methods and indexes are looked up when
 * they are first used, so there is no list of them here.
 */
'use strict';

/**
 * @param {Bridge} bridge
 * @param {string} handleKey the hidden property that holds the Java object
 */
(bridge, handleKey) => {
  /** @type {(target: object, handle: object) => any} */
  const holding = (target, handle) => Object.defineProperty(target, handleKey, { value: handle });

  /** @type {(target: any, name: string, ...values: unknown[]) => any} */
  const call = (target, name, ...values) => {
    const result = bridge.invoke(target[handleKey], name, values);
    // The bridge itself stands for "this", so that a chain keeps the same object.
    return result === bridge ? target : result;
  };

  // The first regular expression takes a tenth of a script's start, so these do without.
  /** @type {(name: string, first: string, last: string) => boolean} */
  const startsIn = (name, first, last) => name.charAt(0) >= first && name.charAt(0) <= last;

  /** @type {(name: string | symbol) => boolean} */
  const isIndex = (name) =>
    typeof name === 'string' && startsIn(name, '0', '9') && [...name].every((each) => startsIn(each, '0', '9'));

  class Magick {
    /** @param {unknown[]} attributes what Set takes */
    constructor(...attributes) {
      holding(this, bridge.create(attributes));
    }

    /** @param {unknown[]} sources what Read takes */
    static open(...sources) {
      return call(new Magick(), 'read', ...sources);
    }

    /** @param {unknown} text */
    static literal(text) {
      return bridge.invokeStatic('literal', [String(text)]);
    }

    get length() {
      return call(this, 'size');
    }

    *[Symbol.iterator]() {
      yield* Array.from({ length: this.length }, (_, index) => call(this, 'at', index));
    }

    status() {
      return call(this, 'status');
    }

    toString() {
      return call(this, 'toString');
    }
  }

  for (const name of ['allow', 'command', 'configure', 'mogrify', 'registerFormat', 'unregisterFormat']) {
    /** @type {(...values: unknown[]) => unknown} */
    const method = (...values) => bridge.invokeStatic(name, values) ?? undefined;
    Object.defineProperty(Magick, name, { value: method, writable: true, configurable: true });
  }

  /** @type {ProxyHandler<object>} */
  const lookUp = {
    get(inherited, name, self) {
      if (isIndex(name)) {
        return Number(name) < self.length ? call(self, 'at', Number(name)) : undefined;
      }
      if (typeof name !== 'string' || name in inherited || !(startsIn(name, 'A', 'Z') || bridge.hasMethod(name))) {
        return Reflect.get(inherited, name, self);
      }
      /** @type {(this: Magick, ...values: unknown[]) => unknown} */
      const method = function (...values) {
        return call(this, name, ...values);
      };
      Object.defineProperty(Magick.prototype, name, { value: method, writable: true, configurable: true });
      return method;
    },

    set(inherited, name, value, self) {
      return isIndex(name) ? Boolean(call(self, 'put', Number(name), value)) : Reflect.set(inherited, name, value, self);
    },
  };
  Object.setPrototypeOf(Magick.prototype, new Proxy({}, lookUp));

  /** @type {ProxyHandler<any>} */
  const forward = {
    get(target, name, self) {
      const handle = target[handleKey];
      if (typeof name !== 'string' || name === handleKey) return target[name];
      const getter = `get${name.charAt(0).toUpperCase()}${name.slice(1)}`;
      if (getter in handle) return bridge.invokeOther(handle, getter, []);
      if (!(name in handle)) return target[name];
      return (/** @type {unknown[]} */ ...values) => {
        const result = bridge.invokeOther(handle, name, values);
        return result === bridge ? self : result;
      };
    },

    set(_, name) {
      throw new TypeError(`'${String(name)}' cannot be assigned to`);
    },
  };

  return {
    Magick,
    /** @type {(handle: object) => object} */
    adapt: (handle) => new Proxy(holding({}, handle), forward),
    /** @type {(handle: object) => Magick} */
    wrap: (handle) => holding(Object.create(Magick.prototype), handle),
    /** @type {(items: Iterable<unknown>) => unknown[]} */
    array: (items) => Array.from(items),
    /** @type {(sizeOrBytes: any) => ArrayBuffer} */
    buffer: (sizeOrBytes) => new ArrayBuffer(sizeOrBytes),
    /** @type {(kind: string, buffer: ArrayBuffer) => ArrayBufferView} */
    typed: (kind, buffer) => new (Reflect.get(globalThis, kind))(buffer),
    /** @type {(hasNext: () => boolean, next: () => unknown) => Generator<unknown>} */
    *lazily(hasNext, next) {
      while (hasNext()) yield next();
    },
    /** @type {(message: string, code: number) => never} */
    raise: (message, code) => {
      throw Object.assign(new Error(message), { name: 'MagickError', code });
    },
  };
};

/**
 * @typedef {object} Bridge
 * @property {(attributes: unknown[]) => object} create
 * @property {(name: string) => boolean} hasMethod
 * @property {(handle: object, name: string, values: unknown[]) => any} invoke
 * @property {(handle: object, name: string, values: unknown[]) => any} invokeOther
 * @property {(name: string, values: unknown[]) => any} invokeStatic
 */
