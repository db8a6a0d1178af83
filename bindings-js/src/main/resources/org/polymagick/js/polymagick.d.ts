// Written from the declarations by `mvn verify -Dregenerate`. Do not edit.

/** The empty string on success, else `Exception 435: …`. */
type Status = string;
/** Keywords ignore case, so other spellings are accepted too. */
type Keyword<T extends string> = T | (string & {});
type Samples = Uint8Array | Uint16Array | Uint32Array | Float32Array | Float64Array;
type Source = string | Uint8Array | Uint8Array[] | Attributes | object;
/** Rows of grey levels, or of red, green and blue, from 0 to 1. */
type Matrix = (number[] | Float32Array | Float64Array)[] | (number[] | Float32Array | Float64Array)[][];
interface FormatFacts {
  name: string;
  aliases?: string[];
  description?: string;
  mime?: string;
  magic?: string | Uint8Array | (string | Uint8Array)[];
  holds?: Keyword<'alpha' | 'cmyk' | 'icc' | 'orientation' | 'frames'>[];
}

declare const args: string[];
/** In a batch, the file to read. */
declare const input: BatchPath;
/** In a batch, the file to write. Files that are written beside it are outputs too. */
declare const output: BatchPath;
/** A java.nio.file.Path, which is never taken for file-name syntax. */
interface BatchPath {
  getFileName(): BatchPath;
  resolveSibling(name: string): BatchPath;
  toString(): string;
}
declare const console: Record<'log' | 'info' | 'warn' | 'error', (...values: unknown[]) => void>;
declare const Java: { type(name: string): any };

declare class Magick {
  constructor(attributes?: Attributes);
  static open(...sources: Source[]): Magick;
  /** Protects a stranger's text or file name from file-name syntax and from % escapes. */
  static literal(text: string): string;
  /** Runs a command-line tool in this process. It throws on an error. */
  static command(...toolAndWords: (string | number | (string | number)[])[]): Status;
  /** Applies command-line options to a matrix, and gives a new one of the same kind. */
  static mogrify<M extends Matrix>(matrix: M, argv: (string | number)[]): M;
  /** The same for indexes from 1 and their colormap. Typed rows of integers come back as Uint32Array. */
  static mogrify<R extends number[] | Samples, C extends Matrix>(
    index: R[],
    colormap: C,
    argv: (string | number)[],
  ): [(R extends Uint8Array | Uint16Array ? Uint32Array : R)[], C];
  /** Sets limits and the policy for the whole process. */
  static configure(attributes: Attributes): void;
  /** Lets names reach beyond plain files, in the whole process. */
  static allow(...kinds: Keyword<'pipe' | 'url' | 'indirect'>[]): void;
  /** Adds a format for the whole process, or replaces one. */
  static registerFormat(
    facts: FormatFacts,
    reader: ((file: Uint8Array) => Magick) | null,
    writer?: ((images: Magick) => Uint8Array) | null,
  ): void;
  /** Takes a format away, and returns whether there was one of that name. */
  static unregisterFormat(name: string): boolean;
  readonly length: number;
  [index: number]: Magick;
  [Symbol.iterator](): Iterator<Magick>;
  /** How the last call ended. */
  status(): Status;
  /** Appends the images in files, streams or bytes. */
  Read(...sources: Source[]): Status;
  /** Appends the images in files, streams or bytes. */
  read(...sources: Source[]): this;
  /** Writes the images to a file or a stream. The attributes hold for this call only. */
  Write(target?: string | object, attributes?: Attributes): Status;
  /** Writes the images to a file or a stream. The attributes hold for this call only. */
  write(target?: string | object, attributes?: Attributes): this;
  /** Gives the width, height, file size and format of each frame, without decoding it. */
  Ping(...sources: Source[]): (number | string)[] | Status;
  /** Gives the width, height, file size and format of each frame, without decoding it. */
  ping(...sources: Source[]): (number | string)[];
  /** Appends the images in blobs of bytes. */
  BlobToImage(...sources: Source[]): Status;
  /** Appends the images in blobs of bytes. */
  blobToImage(...sources: Source[]): this;
  /** Gives the images as a list of blobs: one in all, or one for each frame. */
  ImageToBlob(formatOrAttributes?: string | Attributes): Uint8Array[] | Status;
  /** Gives the images as a list of blobs: one in all, or one for each frame. */
  imageToBlob(formatOrAttributes?: string | Attributes): Uint8Array[];
  /** Shows the images in the browser, and waits until Quit is pressed or the page is closed. */
  Display(attributes?: Attributes & { title?: string }): Status;
  /** Shows the images in the browser, and waits until Quit is pressed or the page is closed. */
  display(attributes?: Attributes & { title?: string }): this;
  /** Plays the frames in the browser, and waits until Quit is pressed or the page is closed. */
  Animate(attributes?: Attributes & { title?: string }): Status;
  /** Plays the frames in the browser, and waits until Quit is pressed or the page is closed. */
  animate(attributes?: Attributes & { title?: string }): this;
  /** Has the viewer that was opened last show those files. Also named RemoteCommand. */
  Remote(...files: string[]): Status;
  /** Has the viewer that was opened last show those files. Also named RemoteCommand. */
  remote(...files: string[]): this;
  /** Sets attributes on every frame. */
  Set(attributes: Attributes): Status;
  /** Sets attributes on every frame. */
  set(attributes: Attributes): this;
  /** Gives an attribute of the first frame, or a list of several. A name with % is a format string. */
  Get(...names: string[]): any;
  /** Gives an attribute of the first frame, or a list of several. A name with % is a format string. */
  get(...names: string[]): any;
  /** Calls an operator by name, or applies a list of command-line options. */
  Mogrify(operator: string, ...parameters: unknown[]): any;
  /** Calls an operator by name, or applies a list of command-line options. */
  mogrify(operator: string, ...parameters: unknown[]): any;
  /** Calls an operator by name on a rectangle of each frame. */
  MogrifyRegion(region: string, operator: string, ...parameters: unknown[]): any;
  /** Calls an operator by name on a rectangle of each frame. */
  mogrifyRegion(region: string, operator: string, ...parameters: unknown[]): any;
  /** Gives the number of frames. */
  size(): number;
  /** Gives a live view of one frame, as image[index] does. */
  at(index: number): Magick;
  /** Replaces one frame, or with null removes it, as image[index] = images does. */
  put(index: number, images: Magick | null): this;
  /** Adds frames at the end. */
  push(...images: Magick[]): this;
  /** Removes the last frame and gives it. */
  pop(): Magick | null;
  /** Adds frames at the start. */
  unshift(...images: Magick[]): this;
  /** Removes the first frame and gives it. */
  shift(): Magick | null;
  /** Puts frames in place of others and gives those. */
  spliceFrames(start: number, count?: number, ...images: Magick[]): Magick;
  /** Reverses the order of the frames. */
  reverse(): this;
  /** Removes every frame; the settings stay. */
  clear(): this;
  /** Lets go of every frame and of the memory and the temporary files that it holds. */
  close(): this;
  AdaptiveBlur(geometry?: string | number | number[] | AdaptiveBlurOptions, options?: AdaptiveBlurOptions): Status;
  /** Blurs flat areas more than edges. */
  adaptiveBlur(geometry?: string | number | number[] | AdaptiveBlurOptions, options?: AdaptiveBlurOptions): this;
  AdaptiveResize(geometry?: string | number | number[] | AdaptiveResizeOptions, options?: AdaptiveResizeOptions): Status;
  /** Changes the size a little and keeps edges sharp, by interpolating in triangles that follow them. Given a filter, a support or a blur, it filters as Resize does instead. */
  adaptiveResize(geometry?: string | number | number[] | AdaptiveResizeOptions, options?: AdaptiveResizeOptions): this;
  AdaptiveSharpen(geometry?: string | number | number[] | AdaptiveSharpenOptions, options?: AdaptiveSharpenOptions): Status;
  /** Sharpens edges more than flat areas. */
  adaptiveSharpen(geometry?: string | number | number[] | AdaptiveSharpenOptions, options?: AdaptiveSharpenOptions): this;
  AdaptiveThreshold(geometry?: string | number | number[] | AdaptiveThresholdOptions, options?: AdaptiveThresholdOptions): Status;
  /** Makes each sample full if it is above the mean of its surroundings plus a bias, and else empty. It evens out uneven lighting, as on a photographed page. Alpha stays. */
  adaptiveThreshold(geometry?: string | number | number[] | AdaptiveThresholdOptions, options?: AdaptiveThresholdOptions): this;
  AddNoise(noise?: Keyword<'Uniform' | 'Gaussian' | 'Multiplicative' | 'Impulse' | 'Laplacian' | 'Poisson' | 'Random'> | AddNoiseOptions, options?: AddNoiseOptions): Status;
  /** Adds random noise. Set the attribute seed to get the same noise on every run. */
  addNoise(noise?: Keyword<'Uniform' | 'Gaussian' | 'Multiplicative' | 'Impulse' | 'Laplacian' | 'Poisson' | 'Random'> | AddNoiseOptions, options?: AddNoiseOptions): this;
  AffineTransform(affine?: string | number | number[] | AffineTransformOptions, options?: AffineTransformOptions): Status;
  /** Moves, scales, turns and slants the picture about the origin of its canvas, and sizes the result to hold it. The parts act in the order skewY, skewX, rotate, scale, translate, affine. */
  affineTransform(affine?: string | number | number[] | AffineTransformOptions, options?: AffineTransformOptions): this;
  Annotate(text?: string | AnnotateOptions, options?: AnnotateOptions): Status;
  /** Writes text. Without a gravity, x and y name the start of its first baseline; with one, they are an offset inwards from that side or corner. Transforms act about that point, in the order skewY, skewX, rotate, scale, translate, affine. */
  annotate(text?: string | AnnotateOptions, options?: AnnotateOptions): this;
  Append(stack?: boolean | AppendOptions, options?: AppendOptions): Magick | Status;
  /** Joins the frames into one picture. Gravity aligns the smaller ones, and the background colour fills the rest. */
  append(stack?: boolean | AppendOptions, options?: AppendOptions): Magick;
  AutoGamma(channel?: string | number | number[] | AutoGammaOptions, options?: AutoGammaOptions): Status;
  /** Applies the gamma that takes the mean level to mid-grey. */
  autoGamma(channel?: string | number | number[] | AutoGammaOptions, options?: AutoGammaOptions): this;
  AutoLevel(channel?: string | number | number[] | AutoLevelOptions, options?: AutoLevelOptions): Status;
  /** Stretches the levels so that the least sample is black and the greatest is white. */
  autoLevel(channel?: string | number | number[] | AutoLevelOptions, options?: AutoLevelOptions): this;
  AutoOrient(): Status;
  /** Turns the picture upright as its orientation says, and resets the orientation so that it is never turned twice. */
  autoOrient(): this;
  AutoThreshold(method?: Keyword<'Otsu' | 'Kapur' | 'Triangle'> | AutoThresholdOptions, options?: AutoThresholdOptions): Status;
  /** Thresholds at a level that is chosen from the histogram, and notes it in the property auto-threshold:threshold. */
  autoThreshold(method?: Keyword<'Otsu' | 'Kapur' | 'Triangle'> | AutoThresholdOptions, options?: AutoThresholdOptions): this;
  Average(): Magick | Status;
  /** Gives the mean of frames of one size. */
  average(): Magick;
  BilateralBlur(geometry?: string | number | number[] | BilateralBlurOptions, options?: BilateralBlurOptions): Status;
  /** Blurs with weights that fall both with distance and with the difference in brightness, which keeps edges. */
  bilateralBlur(geometry?: string | number | number[] | BilateralBlurOptions, options?: BilateralBlurOptions): this;
  BlackThreshold(threshold?: string | number | number[] | BlackThresholdOptions, options?: BlackThresholdOptions): Status;
  /** Empties the samples that are below a level, and leaves the others. */
  blackThreshold(threshold?: string | number | number[] | BlackThresholdOptions, options?: BlackThresholdOptions): this;
  BlueShift(factor?: number | BlueShiftOptions, options?: BlueShiftOptions): Status;
  /** Mutes the colours, as moonlight does. */
  blueShift(factor?: number | BlueShiftOptions, options?: BlueShiftOptions): this;
  Blur(geometry?: string | number | number[] | BlurOptions, options?: BlurOptions): Status;
  /** Blurs with a Gaussian. A large sigma takes no longer than a modest one. */
  blur(geometry?: string | number | number[] | BlurOptions, options?: BlurOptions): this;
  Border(geometry?: string | number | number[] | BorderOptions, options?: BorderOptions): Status;
  /** Surrounds the picture with a plain border. Its colour also shows through transparent pixels, unless compose is Copy. */
  border(geometry?: string | number | number[] | BorderOptions, options?: BorderOptions): this;
  BrightnessContrast(levels?: string | number | number[] | BrightnessContrastOptions, options?: BrightnessContrastOptions): Status;
  /** Shifts the levels, and spreads them from mid-grey or draws them to it. Both run from -100 to 100, and 0 is no change. */
  brightnessContrast(levels?: string | number | number[] | BrightnessContrastOptions, options?: BrightnessContrastOptions): this;
  CLAHE(geometry?: string | number | number[] | CLAHEOptions, options?: CLAHEOptions): Status;
  /** Equalizes lightness tile by tile, with a limit on the contrast that this may add (CLAHE). */
  clahe(geometry?: string | number | number[] | CLAHEOptions, options?: CLAHEOptions): this;
  CannyEdge(geometry?: string | number | number[] | CannyEdgeOptions, options?: CannyEdgeOptions): Status;
  /** Draws the picture's edges as white lines, one pixel wide, on black. What is transparent shows the background. */
  cannyEdge(geometry?: string | number | number[] | CannyEdgeOptions, options?: CannyEdgeOptions): this;
  ChannelFx(expression?: string | ChannelFxOptions, options?: ChannelFxOptions): Magick | Status;
  /** Makes new images by moving channels: red<=>blue exchanges two, red=>green copies one, and alpha=50% sets one. A channel by itself becomes a grey image, and several with commas between them fill the channels in order. ';' starts another result, and '|' goes on to the next image as the source. */
  channelFx(expression?: string | ChannelFxOptions, options?: ChannelFxOptions): Magick;
  ChannelThreshold(threshold?: string | number | number[] | ChannelThresholdOptions, options?: ChannelThresholdOptions): Status;
  /** Makes each sample full if it is above its channel's level, and else empty. */
  channelThreshold(threshold?: string | number | number[] | ChannelThresholdOptions, options?: ChannelThresholdOptions): this;
  Charcoal(geometry?: string | number | number[] | CharcoalOptions, options?: CharcoalOptions): Status;
  /** Draws the picture's edges in soft black strokes on white. */
  charcoal(geometry?: string | number | number[] | CharcoalOptions, options?: CharcoalOptions): this;
  Chop(geometry?: string | number | number[] | ChopOptions, options?: ChopOptions): Status;
  /** Takes out a run of whole columns and a run of whole rows, and closes the gaps. */
  chop(geometry?: string | number | number[] | ChopOptions, options?: ChopOptions): this;
  Clamp(channel?: string | number | number[] | ClampOptions, options?: ClampOptions): Status;
  /** Holds the samples of a floating-point image to the range from black to white. Other images are within it already. */
  clamp(channel?: string | number | number[] | ClampOptions, options?: ClampOptions): this;
  Clip(id?: string | ClipOptions, options?: ClipOptions): Status;
  /** Makes a path that Photoshop saved in the file the mask that later operators write through. Mask() removes it. */
  clip(id?: string | ClipOptions, options?: ClipOptions): this;
  Clone(): Magick | Status;
  /** Gives a new object with the same images and settings. It costs nothing, since images are never changed in place. */
  clone(): Magick;
  Copy(): Magick | Status;
  /** Gives a new object with the same images and settings. It costs nothing, since images are never changed in place. */
  copy(): Magick;
  Clut(image?: Magick | ClutOptions, options?: ClutOptions): Status;
  /** Looks each sample up in the same channel of a gradient, along its diagonal. Where alpha is named and one of the two images has none, that one's intensity stands in for it. */
  clut(image?: Magick | ClutOptions, options?: ClutOptions): this;
  Coalesce(): Magick | Status;
  /** Makes each frame of an animation show the whole canvas as a viewer would, so that frames can be edited, reordered or saved on their own. */
  coalesce(): Magick;
  Color(color?: string | number | number[] | ColorOptions, options?: ColorOptions): Status;
  /** Sets every pixel to one colour. */
  color(color?: string | number | number[] | ColorOptions, options?: ColorOptions): this;
  ColorDecisionList(colorCorrectionCollection?: string | ColorDecisionListOptions, options?: ColorDecisionListOptions): Status;
  /** Grades the picture by the slope, offset, power and saturation of an ASC colour decision list. */
  colorDecisionList(colorCorrectionCollection?: string | ColorDecisionListOptions, options?: ColorDecisionListOptions): this;
  ColorFloodfill(geometry?: string | number | number[] | ColorFloodfillOptions, options?: ColorFloodfillOptions): Status;
  /** Paints the area of like colour around a pixel, or all that lies within a border. */
  colorFloodfill(geometry?: string | number | number[] | ColorFloodfillOptions, options?: ColorFloodfillOptions): this;
  ColorMatrix(matrix?: string | number | number[] | ColorMatrixOptions, options?: ColorMatrixOptions): Status;
  /** Mixes the channels through a square matrix of up to 6x6. Its rows and columns are red, green, blue, black and alpha, and the sixth column is an offset from 0 to 1. Channels that the image lacks take no part. */
  colorMatrix(matrix?: string | number | number[] | ColorMatrixOptions, options?: ColorMatrixOptions): this;
  Recolor(matrix?: string | number | number[] | ColorMatrixOptions, options?: ColorMatrixOptions): Status;
  /** Mixes the channels through a square matrix of up to 6x6. Its rows and columns are red, green, blue, black and alpha, and the sixth column is an offset from 0 to 1. Channels that the image lacks take no part. */
  recolor(matrix?: string | number | number[] | ColorMatrixOptions, options?: ColorMatrixOptions): this;
  ColorThreshold(startColor?: string | number | number[] | ColorThresholdOptions, options?: ColorThresholdOptions): Status;
  /** Makes white the pixels whose every channel lies between those of two colours, and the others black. */
  colorThreshold(startColor?: string | number | number[] | ColorThresholdOptions, options?: ColorThresholdOptions): this;
  Colorize(fill?: string | number | number[] | ColorizeOptions, options?: ColorizeOptions): Status;
  /** Blends a colour into every pixel. */
  colorize(fill?: string | number | number[] | ColorizeOptions, options?: ColorizeOptions): this;
  Colorspace(colorspace?: Keyword<'sRGB' | 'Gray' | 'CMYK' | 'RGB' | 'LinearGray' | 'Rec601Luma' | 'Adobe98' | 'DisplayP3' | 'ProPhoto' | 'CMY' | 'Log' | 'HCL' | 'HCLp' | 'HSB' | 'HSI' | 'HSL' | 'HSV' | 'HWB' | 'XYZ' | 'xyY' | 'LMS' | 'Lab' | 'LCHab' | 'Luv' | 'LCHuv' | 'Oklab' | 'Oklch' | 'Jzazbz' | 'OHTA' | 'YCbCr' | 'Rec601YCbCr' | 'Rec709YCbCr' | 'YCC' | 'YDbDr' | 'YIQ' | 'YPbPr' | 'YUV'> | ColorspaceOptions, options?: ColorspaceOptions): Status;
  /** Converts the pixels to another colour space. An embedded ICC profile is applied first, and dropped. */
  colorspace(colorspace?: Keyword<'sRGB' | 'Gray' | 'CMYK' | 'RGB' | 'LinearGray' | 'Rec601Luma' | 'Adobe98' | 'DisplayP3' | 'ProPhoto' | 'CMY' | 'Log' | 'HCL' | 'HCLp' | 'HSB' | 'HSI' | 'HSL' | 'HSV' | 'HWB' | 'XYZ' | 'xyY' | 'LMS' | 'Lab' | 'LCHab' | 'Luv' | 'LCHuv' | 'Oklab' | 'Oklch' | 'Jzazbz' | 'OHTA' | 'YCbCr' | 'Rec601YCbCr' | 'Rec709YCbCr' | 'YCC' | 'YDbDr' | 'YIQ' | 'YPbPr' | 'YUV'> | ColorspaceOptions, options?: ColorspaceOptions): this;
  Combine(channel?: string | number | number[] | CombineOptions, options?: CombineOptions): Magick | Status;
  /** Makes one picture whose channels are the grey levels of the frames, which undoes Separate. A frame after the colours is alpha, and a channel without a frame comes from the background colour. */
  combine(channel?: string | number | number[] | CombineOptions, options?: CombineOptions): Magick;
  Comment(comment?: string | CommentOptions, options?: CommentOptions): Status;
  /** Sets the remark that is written into the file. */
  comment(comment?: string | CommentOptions, options?: CommentOptions): this;
  Compare(image?: Magick | CompareOptions, options?: CompareOptions): Magick | Status;
  /** Makes a picture of where the first frame differs from another image. Its attribute error is the distortion by the metric, mean-error the mean squared error, and maximum-error the largest. */
  compare(image?: Magick | CompareOptions, options?: CompareOptions): Magick;
  CompareLayers(method?: Keyword<'Coalesce' | 'CompareAny' | 'CompareClear' | 'CompareOverlay' | 'Dispose' | 'Optimize' | 'OptimizeFrame' | 'OptimizePlus' | 'OptimizeTransparency' | 'RemoveDups' | 'RemoveZero' | 'Composite' | 'Merge' | 'Flatten' | 'Mosaic' | 'TrimBounds'> | CompareLayersOptions, options?: CompareLayersOptions): Magick | Status;
  /** Cuts what a viewer sees during each frame after the first down to the rectangle in which it has changed. Where nothing has, one transparent pixel remains. */
  compareLayers(method?: Keyword<'Coalesce' | 'CompareAny' | 'CompareClear' | 'CompareOverlay' | 'Dispose' | 'Optimize' | 'OptimizeFrame' | 'OptimizePlus' | 'OptimizeTransparency' | 'RemoveDups' | 'RemoveZero' | 'Composite' | 'Merge' | 'Flatten' | 'Mosaic' | 'TrimBounds'> | CompareLayersOptions, options?: CompareLayersOptions): Magick;
  ComplexImages(operator?: Keyword<'Add' | 'Conjugate' | 'Divide' | 'MagnitudePhase' | 'Multiply' | 'RealImaginary' | 'Subtract'> | ComplexImagesOptions, options?: ComplexImagesOptions): Magick | Status;
  /** Does complex arithmetic on frames that come in pairs, as ForwardFourierTransform makes them, and gives a new pair of float frames. With only one pair, it serves as both operands. */
  complexImages(operator?: Keyword<'Add' | 'Conjugate' | 'Divide' | 'MagnitudePhase' | 'Multiply' | 'RealImaginary' | 'Subtract'> | ComplexImagesOptions, options?: ComplexImagesOptions): Magick;
  Composite(image?: Magick | CompositeOptions, options?: CompositeOptions): Status;
  /** Places another picture on this one. A grey or palette picture becomes colour if the other is. */
  composite(image?: Magick | CompositeOptions, options?: CompositeOptions): this;
  Condense(): Status;
  /** Computes and stores the pixels now, and lets go of the files and the other images that they were made from. */
  condense(): this;
  ConnectedComponents(connectivity?: number | ConnectedComponentsOptions, options?: ConnectedComponentsOptions): Status;
  /** Numbers the objects in a picture, from 0 in reading order, and gives each pixel its object's number as a grey level out of 65535. Neighbours are of one object if their colours match within the image's fuzz. */
  connectedComponents(connectivity?: number | ConnectedComponentsOptions, options?: ConnectedComponentsOptions): this;
  ConnectedComponent(connectivity?: number | ConnectedComponentsOptions, options?: ConnectedComponentsOptions): Status;
  /** Numbers the objects in a picture, from 0 in reading order, and gives each pixel its object's number as a grey level out of 65535. Neighbours are of one object if their colours match within the image's fuzz. */
  connectedComponent(connectivity?: number | ConnectedComponentsOptions, options?: ConnectedComponentsOptions): this;
  Constitute(pixels?: number[] | Samples | ConstituteOptions, options?: ConstituteOptions): Status;
  /** Appends an image that is made from samples. */
  constitute(pixels?: number[] | Samples | ConstituteOptions, options?: ConstituteOptions): this;
  Contrast(sharpen?: boolean | ContrastOptions, options?: ContrastOptions): Status;
  /** Raises or lowers contrast by one gentle step, and keeps hue and saturation. */
  contrast(sharpen?: boolean | ContrastOptions, options?: ContrastOptions): this;
  ContrastStretch(levels?: string | number | number[] | ContrastStretchOptions, options?: ContrastStretchOptions): Status;
  /** Makes some of the darkest pixels black and of the lightest white, and spreads the rest between. */
  contrastStretch(levels?: string | number | number[] | ContrastStretchOptions, options?: ContrastStretchOptions): this;
  Convolve(coefficients?: string | number | number[] | ConvolveOptions, options?: ConvolveOptions): Status;
  /** Convolves with a kernel of your own. Its values are used as they are, so make them sum to 1 to keep the brightness, or set the attribute convolve:scale to '!'. */
  convolve(coefficients?: string | number | number[] | ConvolveOptions, options?: ConvolveOptions): this;
  CopyPixels(image?: Magick | CopyPixelsOptions, options?: CopyPixelsOptions): Status;
  /** Replaces a rectangle of the picture with one from another, alpha included. */
  copyPixels(image?: Magick | CopyPixelsOptions, options?: CopyPixelsOptions): this;
  Crop(geometry?: string | number | number[] | CropOptions, options?: CropOptions): Status;
  /** Keeps a rectangle. Its offset counts from the corner of the page, where the result keeps its place: set the page to 0x0+0+0 to forget it. A ratio such as 4:3 keeps the largest rectangle of that shape, 3x2@ cuts each frame into three by two tiles, and ! makes the rectangle the new page. */
  crop(geometry?: string | number | number[] | CropOptions, options?: CropOptions): this;
  CropToTiles(geometry?: string | number | number[] | CropToTilesOptions, options?: CropToTilesOptions): Status;
  /** Cuts each frame into tiles of a size such as 256x256 or 50%, or into a number of them such as 3x2@. A size with an offset keeps that one rectangle, as Crop does. */
  cropToTiles(geometry?: string | number | number[] | CropToTilesOptions, options?: CropToTilesOptions): this;
  CycleColormap(display?: number | CycleColormapOptions, options?: CycleColormapOptions): Status;
  /** Gives each pixel the colour that stands some places further on in the colour map. An image without one gets one first. */
  cycleColormap(display?: number | CycleColormapOptions, options?: CycleColormapOptions): this;
  Decipher(passphrase?: string | DecipherOptions, options?: DecipherOptions): Status;
  /** Undoes Encipher. A wrong passphrase or changed pixels give an error, as long as the image still has its property cipher:seal; without that they give noise. */
  decipher(passphrase?: string | DecipherOptions, options?: DecipherOptions): this;
  Deconstruct(): Status;
  /** Cuts each frame after the first down to the rectangle in which it differs from the frame before. */
  deconstruct(): this;
  Deskew(geometry?: string | number | number[] | DeskewOptions, options?: DeskewOptions): Status;
  /** Straightens a scan whose lines of print slope by up to 7 degrees. The corners get the background colour, and the property deskew:angle tells how far the picture was turned clockwise. */
  deskew(geometry?: string | number | number[] | DeskewOptions, options?: DeskewOptions): this;
  Despeckle(): Status;
  /** Wears down specks and fills in pits, by at most a few levels, and keeps edges. */
  despeckle(): this;
  Difference(image?: Magick | DifferenceOptions, options?: DifferenceOptions): Status;
  /** Measures how far the picture is from another of its size, and leaves its pixels alone. The attribute error gets the mean error from 0 to 65535, mean-error the mean squared error from 0 to 1, and maximum-error the largest from 0 to 1. */
  difference(image?: Magick | DifferenceOptions, options?: DifferenceOptions): this;
  Distort(points?: string | number | number[] | DistortOptions, options?: DistortOptions): Status;
  /** Bends the picture. Coordinates run along pixel edges, so the first pixel's centre is 0.5,0.5. Places that show no part of the plane, such as the sky of a perspective, get the matte colour. The attributes filter, distort:viewport and distort:scale apply. */
  distort(points?: string | number | number[] | DistortOptions, options?: DistortOptions): this;
  Draw(primitive?: string | number | number[] | DrawOptions, options?: DrawOptions): Status;
  /** Draws a shape, a text, an image or a whole drawing in the MVG language. Coordinates name pixels, and angles are degrees clockwise. A shape is skewed, rotated and scaled about the origin, then translated, put through the affine matrix, and moved by x and y. */
  draw(primitive?: string | number | number[] | DrawOptions, options?: DrawOptions): this;
  Edge(radius?: number | EdgeOptions, options?: EdgeOptions): Status;
  /** Turns edges bright and flat areas black. A great radius takes little longer than a modest one. */
  edge(radius?: number | EdgeOptions, options?: EdgeOptions): this;
  Emboss(geometry?: string | number | number[] | EmbossOptions, options?: EmbossOptions): Status;
  /** Makes the picture look stamped in relief, and then equalizes it. */
  emboss(geometry?: string | number | number[] | EmbossOptions, options?: EmbossOptions): this;
  Encipher(passphrase?: string | EncipherOptions, options?: EncipherOptions): Status;
  /** Turns the pixels into noise that only the passphrase undoes. Write the result in a lossless format, such as PNG or MIFF. Metadata stays readable and may hold a thumbnail, so Strip first. The scheme is not ImageMagick's, and neither program deciphers the other's files. */
  encipher(passphrase?: string | EncipherOptions, options?: EncipherOptions): this;
  Enhance(): Status;
  /** Reduces noise by mixing each pixel with those within two pixels that have nearly its colour. */
  enhance(): this;
  Equalize(channel?: string | number | number[] | EqualizeOptions, options?: EqualizeOptions): Status;
  /** Spreads the levels so that each is about as common as any other. */
  equalize(channel?: string | number | number[] | EqualizeOptions, options?: EqualizeOptions): this;
  Evaluate(value?: string | number | number[] | EvaluateOptions, options?: EvaluateOptions): Status;
  /** Does arithmetic between each sample and a number. */
  evaluate(value?: string | number | number[] | EvaluateOptions, options?: EvaluateOptions): this;
  EvaluateImages(operator?: Keyword<'Abs' | 'Add' | 'AddModulus' | 'And' | 'Cosine' | 'Divide' | 'Exponential' | 'GaussianNoise' | 'ImpulseNoise' | 'InverseLog' | 'LaplacianNoise' | 'LeftShift' | 'Log' | 'Max' | 'Mean' | 'Median' | 'Min' | 'MultiplicativeNoise' | 'Multiply' | 'Or' | 'PoissonNoise' | 'Pow' | 'RightShift' | 'RootMeanSquare' | 'Set' | 'Sine' | 'Subtract' | 'Sum' | 'Threshold' | 'ThresholdBlack' | 'ThresholdWhite' | 'UniformNoise' | 'Xor'> | EvaluateImagesOptions, options?: EvaluateImagesOptions): Magick | Status;
  /** Makes one picture from frames of one size. Median picks the pixel of middle brightness, and so makes no new colour. Mean, RootMeanSquare, Min and Max go sample by sample, alpha included. Any other operator is Evaluate's, applied to each later frame with the result so far as its number, so that Subtract takes the first frame from the second; the result is as opaque as the most opaque frame. */
  evaluateImages(operator?: Keyword<'Abs' | 'Add' | 'AddModulus' | 'And' | 'Cosine' | 'Divide' | 'Exponential' | 'GaussianNoise' | 'ImpulseNoise' | 'InverseLog' | 'LaplacianNoise' | 'LeftShift' | 'Log' | 'Max' | 'Mean' | 'Median' | 'Min' | 'MultiplicativeNoise' | 'Multiply' | 'Or' | 'PoissonNoise' | 'Pow' | 'RightShift' | 'RootMeanSquare' | 'Set' | 'Sine' | 'Subtract' | 'Sum' | 'Threshold' | 'ThresholdBlack' | 'ThresholdWhite' | 'UniformNoise' | 'Xor'> | EvaluateImagesOptions, options?: EvaluateImagesOptions): Magick;
  Extent(geometry?: string | number | number[] | ExtentOptions, options?: ExtentOptions): Status;
  /** Cuts or extends the picture to a size without scaling it, by composing it on the background colour. */
  extent(geometry?: string | number | number[] | ExtentOptions, options?: ExtentOptions): this;
  Features(distance?: number | FeaturesOptions, options?: FeaturesOptions): number[] | Status;
  /** Lists Haralick's fourteen measures of texture for each channel, horizontally, then vertically, then along both diagonals: angular second moment, contrast, correlation, variance, inverse difference moment, sum average, sum variance, sum entropy, entropy, difference variance, difference entropy, two information measures of correlation, and the maximal correlation coefficient. */
  features(distance?: number | FeaturesOptions, options?: FeaturesOptions): number[];
  Flatten(background?: string | number | number[] | FlattenOptions, options?: FlattenOptions): Magick | Status;
  /** Lays all frames on the first one's canvas, each at its page offset and by its compose attribute. */
  flatten(background?: string | number | number[] | FlattenOptions, options?: FlattenOptions): Magick;
  Flip(): Status;
  /** Mirrors the picture top to bottom. */
  flip(): this;
  FloodfillPaint(geometry?: string | number | number[] | FloodfillPaintOptions, options?: FloodfillPaintOptions): Status;
  /** Paints the area of like colour around a pixel. */
  floodfillPaint(geometry?: string | number | number[] | FloodfillPaintOptions, options?: FloodfillPaintOptions): this;
  Flop(): Status;
  /** Mirrors the picture left to right. */
  flop(): this;
  ForwardFourierTransform(magnitude?: boolean | ForwardFourierTransformOptions, options?: ForwardFourierTransformOptions): Status;
  /** Replaces each frame with two float frames of its spectrum, with the zero frequency at the centre. As in PerlMagick, the frame first goes on by its virtual pixels to a square whose side is even. */
  forwardFourierTransform(magnitude?: boolean | ForwardFourierTransformOptions, options?: ForwardFourierTransformOptions): this;
  Frame(geometry?: string | number | number[] | FrameOptions, options?: FrameOptions): Status;
  /** Surrounds the picture with a frame that has a raised outer and a sunken inner bevel, lit from the top left. The border colour shows through transparent pixels, unless compose is Copy. */
  frame(geometry?: string | number | number[] | FrameOptions, options?: FrameOptions): this;
  Function(parameters?: string | number | number[] | FunctionOptions, options?: FunctionOptions): Status;
  /** Passes each sample, taken from 0 to 1, through a polynomial, a sinusoid, an arc sine or an arc tangent. */
  function(parameters?: string | number | number[] | FunctionOptions, options?: FunctionOptions): this;
  Fx(expression?: string | number | number[] | FxOptions, options?: FxOptions): Magick | Status;
  /** Computes a new image from an expression, for each channel of each pixel of the first. Values run from 0 to 1; u and v are the first two images, i and j the column and row, w and h the size, p[dx,dy] a neighbour and p{x,y} any pixel. Variables start afresh for each sample. */
  fx(expression?: string | number | number[] | FxOptions, options?: FxOptions): Magick;
  Gamma(gamma?: string | number | number[] | GammaOptions, options?: GammaOptions): Status;
  /** Corrects gamma: above 1 lightens the mid-tones, below 1 darkens them, and 0 makes a channel black. */
  gamma(gamma?: string | number | number[] | GammaOptions, options?: GammaOptions): this;
  GaussianBlur(geometry?: string | number | number[] | GaussianBlurOptions, options?: GaussianBlurOptions): Status;
  /** Blurs with a Gaussian that is sampled at the centres of pixels, and so a little less than Blur does at a small sigma. */
  gaussianBlur(geometry?: string | number | number[] | GaussianBlurOptions, options?: GaussianBlurOptions): this;
  GetPixel(geometry?: string | number | number[] | GetPixelOptions, options?: GetPixelOptions): number[] | Status;
  /** Gives one pixel of the first frame: red, green and blue, or the four inks, then alpha if there is any. */
  getPixel(geometry?: string | number | number[] | GetPixelOptions, options?: GetPixelOptions): number[];
  GetPixels(geometry?: string | number | number[] | GetPixelsOptions, options?: GetPixelsOptions): any | Status;
  /** Gives the samples of a rectangle of the first frame, pixel after pixel: as a list or, with a storage, as an array. */
  getPixels(geometry?: string | number | number[] | GetPixelsOptions, options?: GetPixelsOptions): any;
  Grayscale(method?: Keyword<'Rec709Luma' | 'Rec709Luminance' | 'Rec601Luma' | 'Rec601Luminance' | 'Average' | 'Brightness' | 'Lightness' | 'MS' | 'RMS'> | GrayscaleOptions, options?: GrayscaleOptions): Status;
  /** Makes the picture grey. */
  grayscale(method?: Keyword<'Rec709Luma' | 'Rec709Luminance' | 'Rec601Luma' | 'Rec601Luminance' | 'Average' | 'Brightness' | 'Lightness' | 'MS' | 'RMS'> | GrayscaleOptions, options?: GrayscaleOptions): this;
  HaldClut(image?: Magick | HaldClutOptions, options?: HaldClutOptions): Status;
  /** Looks each colour up in a cube that is laid out as a Hald image, such as a graded hald:8. */
  haldClut(image?: Magick | HaldClutOptions, options?: HaldClutOptions): this;
  Histogram(): number[] | Status;
  /** Lists the red, green, blue, any black, and alpha of each distinct colour, from 0 to 65535, and then its number of pixels, for each frame. */
  histogram(): number[];
  HoughLine(geometry?: string | number | number[] | HoughLineOptions, options?: HoughLineOptions): Status;
  /** Finds the straight lines that the bright pixels of an edge image lie on, and draws them in the fill and stroke colours on the background colour. The property hough:lines lists them as MVG, each with its number of pixels. */
  houghLine(geometry?: string | number | number[] | HoughLineOptions, options?: HoughLineOptions): this;
  Identify(file?: string | number | number[] | object | IdentifyOptions, options?: IdentifyOptions): Status;
  /** Writes all that is known of each frame, in the layout of ImageMagick's identify -verbose. */
  identify(file?: string | number | number[] | object | IdentifyOptions, options?: IdentifyOptions): this;
  Describe(file?: string | number | number[] | object | IdentifyOptions, options?: IdentifyOptions): Status;
  /** Writes all that is known of each frame, in the layout of ImageMagick's identify -verbose. */
  describe(file?: string | number | number[] | object | IdentifyOptions, options?: IdentifyOptions): this;
  Implode(amount?: number | ImplodeOptions, options?: ImplodeOptions): Status;
  /** Pulls the picture in towards its centre or, by a negative amount, pushes it out. */
  implode(amount?: number | ImplodeOptions, options?: ImplodeOptions): this;
  Integral(): Status;
  /** Makes a summed-area table: each colour becomes the sum of all those above it and to its left, itself included. The sums are floats that are not clamped, and alpha is left alone. */
  integral(): this;
  InterpolativeResize(geometry?: string | number | number[] | InterpolativeResizeOptions, options?: InterpolativeResizeOptions): Status;
  /** Changes the size by interpolating at each new pixel's centre. It does not smooth, so great reductions alias. */
  interpolativeResize(geometry?: string | number | number[] | InterpolativeResizeOptions, options?: InterpolativeResizeOptions): this;
  InverseFourierTransform(magnitude?: boolean | InverseFourierTransformOptions, options?: InverseFourierTransformOptions): Status;
  /** Replaces each two frames of a spectrum with the picture that has it. */
  inverseFourierTransform(magnitude?: boolean | InverseFourierTransformOptions, options?: InverseFourierTransformOptions): this;
  Kmeans(geometry?: string | number | number[] | KmeansOptions, options?: KmeansOptions): Status;
  /** Gathers the colours into clusters by k-means, and gives each pixel the mean of its cluster. Nothing is dithered. */
  kmeans(geometry?: string | number | number[] | KmeansOptions, options?: KmeansOptions): this;
  Kuwahara(geometry?: string | number | number[] | KuwaharaOptions, options?: KuwaharaOptions): Status;
  /** Gives each pixel the colour of the calmest of the four squares around it, which flattens areas and keeps edges. */
  kuwahara(geometry?: string | number | number[] | KuwaharaOptions, options?: KuwaharaOptions): this;
  Label(label?: string | LabelOptions, options?: LabelOptions): Status;
  /** Sets the short title. */
  label(label?: string | LabelOptions, options?: LabelOptions): this;
  Layers(method?: Keyword<'Coalesce' | 'CompareAny' | 'CompareClear' | 'CompareOverlay' | 'Dispose' | 'Optimize' | 'OptimizeFrame' | 'OptimizePlus' | 'OptimizeTransparency' | 'RemoveDups' | 'RemoveZero' | 'Composite' | 'Merge' | 'Flatten' | 'Mosaic' | 'TrimBounds'> | LayersOptions, options?: LayersOptions): Magick | Status;
  /** Works on the frames as the layers of one picture, or as an animation. Optimize makes a GIF smaller and leaves what it shows as it is, or within the fuzz attribute. */
  layers(method?: Keyword<'Coalesce' | 'CompareAny' | 'CompareClear' | 'CompareOverlay' | 'Dispose' | 'Optimize' | 'OptimizeFrame' | 'OptimizePlus' | 'OptimizeTransparency' | 'RemoveDups' | 'RemoveZero' | 'Composite' | 'Merge' | 'Flatten' | 'Mosaic' | 'TrimBounds'> | LayersOptions, options?: LayersOptions): Magick;
  Level(levels?: string | number | number[] | LevelOptions, options?: LevelOptions): Status;
  /** Stretches the levels between two points over the whole range, and applies a gamma. */
  level(levels?: string | number | number[] | LevelOptions, options?: LevelOptions): this;
  LevelColors(invert?: boolean | LevelColorsOptions, options?: LevelColorsOptions): Status;
  /** Stretches each channel so that two colours become black and white, or the other way round. */
  levelColors(invert?: boolean | LevelColorsOptions, options?: LevelColorsOptions): this;
  Levelize(levels?: string | number | number[] | LevelizeOptions, options?: LevelizeOptions): Status;
  /** Squeezes the whole range in between two levels. It undoes Level with the same numbers. */
  levelize(levels?: string | number | number[] | LevelizeOptions, options?: LevelizeOptions): this;
  LinearStretch(levels?: string | number | number[] | LinearStretchOptions, options?: LinearStretchOptions): Status;
  /** Levels the picture so that a number of its darkest pixels are black and of its lightest are white. */
  linearStretch(levels?: string | number | number[] | LinearStretchOptions, options?: LinearStretchOptions): this;
  LiquidRescale(geometry?: string | number | number[] | LiquidRescaleOptions, options?: LiquidRescaleOptions): Status;
  /** Changes the size by removing or doubling the winding seams of pixels that hold the least detail. */
  liquidRescale(geometry?: string | number | number[] | LiquidRescaleOptions, options?: LiquidRescaleOptions): this;
  MagickToMime(format?: string | MagickToMimeOptions, options?: MagickToMimeOptions): string | Status;
  /** Gives a format's media type. */
  magickToMime(format?: string | MagickToMimeOptions, options?: MagickToMimeOptions): string;
  Magnify(): Status;
  /** Doubles the width and the height by Scale2x, which keeps the diagonal edges of pixel art crisp. */
  magnify(): this;
  Mask(mask?: Magick | MaskOptions, options?: MaskOptions): Status;
  /** Sets the mask that later operators write through: they change the image where it is white, and leave it where it is black. An operator that changes the size ends it. */
  mask(mask?: Magick | MaskOptions, options?: MaskOptions): this;
  ClipMask(mask?: Magick | MaskOptions, options?: MaskOptions): Status;
  /** Sets the mask that later operators write through: they change the image where it is white, and leave it where it is black. An operator that changes the size ends it. */
  clipMask(mask?: Magick | MaskOptions, options?: MaskOptions): this;
  MatteFloodfill(geometry?: string | number | number[] | MatteFloodfillOptions, options?: MatteFloodfillOptions): Status;
  /** Makes transparent the area of like colour around a pixel, or all that lies within a border. */
  matteFloodfill(geometry?: string | number | number[] | MatteFloodfillOptions, options?: MatteFloodfillOptions): this;
  MeanShift(geometry?: string | number | number[] | MeanShiftOptions, options?: MeanShiftOptions): Status;
  /** Moves each colour to the middle of the cluster of like pixels that it belongs to, which flattens areas and keeps edges. */
  meanShift(geometry?: string | number | number[] | MeanShiftOptions, options?: MeanShiftOptions): this;
  MedianFilter(geometry?: string | number | number[] | MedianFilterOptions, options?: MedianFilterOptions): Status;
  /** Replaces each sample with the median of the window around it, which removes specks. */
  medianFilter(geometry?: string | number | number[] | MedianFilterOptions, options?: MedianFilterOptions): this;
  Minify(): Status;
  /** Halves the width and the height, softly. */
  minify(): this;
  Mode(geometry?: string | number | number[] | ModeOptions, options?: ModeOptions): Status;
  /** Replaces each sample with the commonest in the window around it. */
  mode(geometry?: string | number | number[] | ModeOptions, options?: ModeOptions): this;
  Modulate(factor?: string | number | number[] | ModulateOptions, options?: ModulateOptions): Status;
  /** Scales brightness and saturation and turns the hue, each by a percentage for which 100 is no change. It works in HSL, in HSB if brightness is named, and in HWB if whiteness or blackness is. */
  modulate(factor?: string | number | number[] | ModulateOptions, options?: ModulateOptions): this;
  Moments(): number[] | Status;
  /** Lists fifteen numbers for each channel of each frame: the centroid's x and y; the major and minor half-axes, angle, eccentricity and intensity of the equivalent ellipse; and the invariant moments I1 to I8, for levels of 0 to 1. */
  moments(): number[];
  Montage(geometry?: string | number | number[] | MontageOptions, options?: MontageOptions): Magick | Status;
  /** Lays the frames out as the tiles of a contact sheet, upright and in sRGB, on as many pages as they need. The montage and directory attributes of a page tell where its tiles lie and which files they show. */
  montage(geometry?: string | number | number[] | MontageOptions, options?: MontageOptions): Magick;
  Morph(frames?: number | MorphOptions, options?: MorphOptions): Magick | Status;
  /** Puts frames between each two, in which colours and size pass evenly from one to the other. A lone frame is repeated. */
  morph(frames?: number | MorphOptions, options?: MorphOptions): Magick;
  Morphology(kernel?: string | number | number[] | MorphologyOptions, options?: MorphologyOptions): Status;
  /** Grows, shrinks, finds or measures shapes with a kernel, such as 'Disk:2.5', 'Rectangle:9x1' or '3x3: 0,1,- 0,1,1 0,1,-'. Several kernels with ';' between them are applied in turn. The attributes convolve:scale, convolve:bias, morphology:compose and virtual-pixel tune it. */
  morphology(kernel?: string | number | number[] | MorphologyOptions, options?: MorphologyOptions): this;
  Mosaic(background?: string | number | number[] | MosaicOptions, options?: MosaicOptions): Magick | Status;
  /** Lays all frames at their page offsets on the first one's canvas, which grows rightwards and downwards to hold them. */
  mosaic(background?: string | number | number[] | MosaicOptions, options?: MosaicOptions): Magick;
  MotionBlur(geometry?: string | number | number[] | MotionBlurOptions, options?: MotionBlurOptions): Status;
  /** Gives everything a fading trail, as if it moved. */
  motionBlur(geometry?: string | number | number[] | MotionBlurOptions, options?: MotionBlurOptions): this;
  Negate(gray?: boolean | NegateOptions, options?: NegateOptions): Status;
  /** Makes a negative. Alpha is inverted only when it is named. */
  negate(gray?: boolean | NegateOptions, options?: NegateOptions): this;
  Normalize(channel?: string | number | number[] | NormalizeOptions, options?: NormalizeOptions): Status;
  /** Stretches the levels so that the darkest 2% of the pixels are black and the lightest 1% are white. */
  normalize(channel?: string | number | number[] | NormalizeOptions, options?: NormalizeOptions): this;
  NumberColors(): Status;
  /** Counts each frame's colours now, so that Get('colors') answers at once. */
  numberColors(): this;
  OilPaint(radius?: number | OilPaintOptions, options?: OilPaintOptions): Status;
  /** Gives each pixel the colour of the commonest brightness around it, which looks like dabs of oil paint. */
  oilPaint(radius?: number | OilPaintOptions, options?: OilPaintOptions): this;
  Opaque(color?: string | number | number[] | OpaqueOptions, options?: OpaqueOptions): Status;
  /** Replaces one colour with another, wherever it occurs. */
  opaque(color?: string | number | number[] | OpaqueOptions, options?: OpaqueOptions): this;
  OrderedDither(threshold?: string | number | number[] | OrderedDitherOptions, options?: OrderedDitherOptions): Status;
  /** Dithers each channel to a few levels with a fixed pattern, which stays still in an animation and compresses well. The patterns are threshold, checks, the dispersed o2x2, o3x3, o4x4 and o8x8, the angled halftones h4x4a, h6x6a and h8x8a, the upright ones h4x4o, h6x6o, h8x8o and h16x16o, and the black or white circles c5x5b, c5x5w, c6x6b, c6x6w, c7x7b and c7x7w. */
  orderedDither(threshold?: string | number | number[] | OrderedDitherOptions, options?: OrderedDitherOptions): this;
  Perceptible(epsilon?: string | number | number[] | PerceptibleOptions, options?: PerceptibleOptions): Status;
  /** Moves the samples that are nearer to 0 than a level out to that level, so that they can be divided by. */
  perceptible(epsilon?: string | number | number[] | PerceptibleOptions, options?: PerceptibleOptions): this;
  PerceptualHash(): number[] | Status;
  /** Lists 42 numbers for each frame that change little with size, rotation or compression: seven each for red, hue, green, chroma, blue and luma. Compare's metric PHASH compares two images by them. */
  perceptualHash(): number[];
  Polaroid(caption?: string | PolaroidOptions, options?: PolaroidOptions): Status;
  /** Makes the picture look like an instant print: with a border in the border colour, a caption, a curl and a shadow. */
  polaroid(caption?: string | PolaroidOptions, options?: PolaroidOptions): this;
  Poly(terms?: string | number | number[] | PolyOptions, options?: PolyOptions): Status;
  /** Replaces the frames by one: the sum of each frame's samples, from 0 to 1, raised to a power and weighted. It is as large as the largest, and the edges of smaller ones repeat. Channels that are not named are the first frame's. */
  poly(terms?: string | number | number[] | PolyOptions, options?: PolyOptions): this;
  Posterize(levels?: number | PosterizeOptions, options?: PosterizeOptions): Status;
  /** Reduces each colour channel to a few evenly spaced levels. */
  posterize(levels?: number | PosterizeOptions, options?: PosterizeOptions): this;
  Preview(preview?: Keyword<'Rotate' | 'Shear' | 'Roll' | 'Hue' | 'Saturation' | 'Brightness' | 'Gamma' | 'Spiff' | 'Dull' | 'Grayscale' | 'Quantize' | 'Despeckle' | 'ReduceNoise' | 'AddNoise' | 'Sharpen' | 'Blur' | 'Threshold' | 'EdgeDetect' | 'Spread' | 'Solarize' | 'Shade' | 'Raise' | 'Segment' | 'Swirl' | 'Implode' | 'Wave' | 'OilPaint' | 'Charcoal' | 'JPEG'> | PreviewOptions, options?: PreviewOptions): Magick | Status;
  /** Shows the first frame at eight strengths of an effect, labelled, on a sheet that has the unchanged picture in its middle. */
  preview(preview?: Keyword<'Rotate' | 'Shear' | 'Roll' | 'Hue' | 'Saturation' | 'Brightness' | 'Gamma' | 'Spiff' | 'Dull' | 'Grayscale' | 'Quantize' | 'Despeckle' | 'ReduceNoise' | 'AddNoise' | 'Sharpen' | 'Blur' | 'Threshold' | 'EdgeDetect' | 'Spread' | 'Solarize' | 'Shade' | 'Raise' | 'Segment' | 'Swirl' | 'Implode' | 'Wave' | 'OilPaint' | 'Charcoal' | 'JPEG'> | PreviewOptions, options?: PreviewOptions): Magick;
  Profile(name?: string | number | number[] | object | ProfileOptions, options?: ProfileOptions): Status;
  /** Adds, applies or removes an ICC profile or another block of metadata. A new ICC profile converts the pixels from the one that the image has; if it has none, and its channels fit, it only says what they mean. Removing the ICC profile converts to sRGB first, and removing EXIF turns the pixels upright first, so the picture looks the same. */
  profile(name?: string | number | number[] | object | ProfileOptions, options?: ProfileOptions): this;
  Quantize(colors?: number | QuantizeOptions, options?: QuantizeOptions): Status;
  /** Reduces the picture to the few colours that represent it best. A picture that has no more than those keeps them exactly, and fully transparent pixels stay so. */
  quantize(colors?: number | QuantizeOptions, options?: QuantizeOptions): this;
  QueryColor(...colors: string[]): any[] | Status;
  /** Gives each colour's red, green and blue, or its four inks, from 0 to 65535; then its alpha unless it is opaque. */
  queryColor(...colors: string[]): any[];
  QueryColorname(...colors: string[]): string[] | Status;
  /** Gives each colour's name or, if it has none, its hexadecimal form. */
  queryColorname(...colors: string[]): string[];
  QueryFont(...fonts: string[]): any[] | Status;
  /** Gives each font's name, description, family, style, stretch, weight, encoding, foundry, format, metrics file and glyphs file. The foundry and the metrics file are empty, and so is the glyphs file of the built-in font. */
  queryFont(...fonts: string[]): any[];
  QueryFontMetrics(text?: string | QueryFontMetricsOptions, options?: QueryFontMetricsOptions): any[] | Status;
  /** Measures a line of text, in pixels. It gives the em's width and height, the ascent, the descent (negative), the text's width and height, the font's widest advance, the left, bottom, right and top of a box that holds each glyph at one origin, and the x and y at which a next glyph would go. */
  queryFontMetrics(text?: string | QueryFontMetricsOptions, options?: QueryFontMetricsOptions): any[];
  QueryFormat(...formats: string[]): any[] | Status;
  /** Gives, for each format, whether it holds several frames, whether it works with blobs, whether it is raw, whether it can be read, whether it can be written, its description and its own name. */
  queryFormat(...formats: string[]): any[];
  QueryMultilineFontMetrics(text?: string | QueryMultilineFontMetricsOptions, options?: QueryMultilineFontMetricsOptions): any[] | Status;
  /** Measures text as QueryFontMetrics does, with the width of its longest line and the height of all its lines. */
  queryMultilineFontMetrics(text?: string | QueryMultilineFontMetricsOptions, options?: QueryMultilineFontMetricsOptions): any[];
  QueryOption(...names: string[]): string[] | Status;
  /** Gives the keywords that each attribute or parameter of that name takes, such as the filters. */
  queryOption(...names: string[]): string[];
  Raise(geometry?: string | number | number[] | RaiseOptions, options?: RaiseOptions): Status;
  /** Lightens and darkens the picture's edges, so that it looks like a raised or a pressed button. */
  raise(geometry?: string | number | number[] | RaiseOptions, options?: RaiseOptions): this;
  RandomThreshold(low?: string | number | number[] | RandomThresholdOptions, options?: RandomThresholdOptions): Status;
  /** Makes each sample full or empty by chance, so that areas keep their tone. The attribute seed fixes the result. */
  randomThreshold(low?: string | number | number[] | RandomThresholdOptions, options?: RandomThresholdOptions): this;
  RangeThreshold(geometry?: string | number | number[] | RangeThresholdOptions, options?: RangeThresholdOptions): Status;
  /** Makes a band of intensities white and the rest black, with a ramp on each side. Named channels are judged one by one. A level that is left out equals the one before. */
  rangeThreshold(geometry?: string | number | number[] | RangeThresholdOptions, options?: RangeThresholdOptions): this;
  ReduceNoise(geometry?: string | number | number[] | ReduceNoiseOptions, options?: ReduceNoiseOptions): Status;
  /** Replaces each sample with the median of the window around it, or with the next value if that is an extreme. */
  reduceNoise(geometry?: string | number | number[] | ReduceNoiseOptions, options?: ReduceNoiseOptions): this;
  Remap(image?: Magick | RemapOptions, options?: RemapOptions): Status;
  /** Replaces each colour with the nearest one of another picture. If that picture is opaque, this one keeps its own transparency. */
  remap(image?: Magick | RemapOptions, options?: RemapOptions): this;
  Map(image?: Magick | RemapOptions, options?: RemapOptions): Status;
  /** Replaces each colour with the nearest one of another picture. If that picture is opaque, this one keeps its own transparency. */
  map(image?: Magick | RemapOptions, options?: RemapOptions): this;
  Resample(density?: string | number | number[] | ResampleOptions, options?: ResampleOptions): Status;
  /** Changes the density and resizes to match, so that the printed size stays. Densities are in the image's units, and an image that has none counts as 72. */
  resample(density?: string | number | number[] | ResampleOptions, options?: ResampleOptions): this;
  Resize(geometry?: string | number | number[] | ResizeOptions, options?: ResizeOptions): Status;
  /** Changes the size through a filter. The default is Lanczos, or Mitchell when enlarging and for grey, palette and transparent pictures. */
  resize(geometry?: string | number | number[] | ResizeOptions, options?: ResizeOptions): this;
  Zoom(geometry?: string | number | number[] | ResizeOptions, options?: ResizeOptions): Status;
  /** Changes the size through a filter. The default is Lanczos, or Mitchell when enlarging and for grey, palette and transparent pictures. */
  zoom(geometry?: string | number | number[] | ResizeOptions, options?: ResizeOptions): this;
  Roll(geometry?: string | number | number[] | RollOptions, options?: RollOptions): Status;
  /** Shifts the picture right and down. What leaves at one edge comes in at the other. */
  roll(geometry?: string | number | number[] | RollOptions, options?: RollOptions): this;
  Rotate(degrees?: number | RotateOptions, options?: RotateOptions): Status;
  /** Turns the picture clockwise about its centre. A multiple of 90 degrees moves pixels exactly. Any other angle makes the picture larger, with the background colour in its corners, and gives it a page offset that keeps its centre in place. */
  rotate(degrees?: number | RotateOptions, options?: RotateOptions): this;
  RotationalBlur(geometry?: string | number | number[] | RotationalBlurOptions, options?: RotationalBlurOptions): Status;
  /** Blurs along circles around the centre, as if the camera had turned. */
  rotationalBlur(geometry?: string | number | number[] | RotationalBlurOptions, options?: RotationalBlurOptions): this;
  RadialBlur(geometry?: string | number | number[] | RotationalBlurOptions, options?: RotationalBlurOptions): Status;
  /** Blurs along circles around the centre, as if the camera had turned. */
  radialBlur(geometry?: string | number | number[] | RotationalBlurOptions, options?: RotationalBlurOptions): this;
  Rows(map?: string | number | number[] | RowsOptions, options?: RowsOptions): Iterable<Float32Array> | Status;
  /** Gives the first frame's rows to iterate over, each an array of floats from 0 to 1. The frame is stored for it. */
  rows(map?: string | number | number[] | RowsOptions, options?: RowsOptions): Iterable<Float32Array>;
  Sample(geometry?: string | number | number[] | SampleOptions, options?: SampleOptions): Status;
  /** Changes the size by dropping or repeating pixels, which makes no new colours. */
  sample(geometry?: string | number | number[] | SampleOptions, options?: SampleOptions): this;
  Scale(geometry?: string | number | number[] | ScaleOptions, options?: ScaleOptions): Status;
  /** Changes the size by averaging the area that each new pixel covers. */
  scale(geometry?: string | number | number[] | ScaleOptions, options?: ScaleOptions): this;
  Segment(geometry?: string | number | number[] | SegmentOptions, options?: SegmentOptions): Status;
  /** Paints the picture in a few flat colours. The peaks of each channel's histogram mark out classes of colour; a pixel in none goes to the class that is nearest, which is where its fuzzy c-means membership is greatest (Lim and Lee, 1990). */
  segment(geometry?: string | number | number[] | SegmentOptions, options?: SegmentOptions): this;
  SelectiveBlur(geometry?: string | number | number[] | SelectiveBlurOptions, options?: SelectiveBlurOptions): Status;
  /** Blurs each pixel with only those neighbours whose brightness is near its own, which keeps edges. */
  selectiveBlur(geometry?: string | number | number[] | SelectiveBlurOptions, options?: SelectiveBlurOptions): this;
  Separate(channel?: string | number | number[] | SeparateOptions, options?: SeparateOptions): Status;
  /** Replaces each frame by a grey one for each named channel. Alpha is white where the picture is opaque. */
  separate(channel?: string | number | number[] | SeparateOptions, options?: SeparateOptions): this;
  Channel(channel?: string | number | number[] | SeparateOptions, options?: SeparateOptions): Status;
  /** Replaces each frame by a grey one for each named channel. Alpha is white where the picture is opaque. */
  channel(channel?: string | number | number[] | SeparateOptions, options?: SeparateOptions): this;
  Layer(channel?: string | number | number[] | SeparateOptions, options?: SeparateOptions): Status;
  /** Replaces each frame by a grey one for each named channel. Alpha is white where the picture is opaque. */
  layer(channel?: string | number | number[] | SeparateOptions, options?: SeparateOptions): this;
  SepiaTone(threshold?: string | number | number[] | SepiaToneOptions, options?: SepiaToneOptions): Status;
  /** Gives the brown tones of an old print. */
  sepiaTone(threshold?: string | number | number[] | SepiaToneOptions, options?: SepiaToneOptions): this;
  SetPixel(geometry?: string | number | number[] | SetPixelOptions, options?: SetPixelOptions): Status;
  /** Changes one pixel of the first frame. Only its row is copied, so this is quick in a loop. */
  setPixel(geometry?: string | number | number[] | SetPixelOptions, options?: SetPixelOptions): this;
  SetPixels(geometry?: string | number | number[] | SetPixelsOptions, options?: SetPixelsOptions): Status;
  /** Changes a rectangle of the first frame. The channels that the map leaves out stay as they are. */
  setPixels(geometry?: string | number | number[] | SetPixelsOptions, options?: SetPixelsOptions): this;
  Shade(geometry?: string | number | number[] | ShadeOptions, options?: ShadeOptions): Status;
  /** Shines a distant light on the picture, as if its brightness were height. */
  shade(geometry?: string | number | number[] | ShadeOptions, options?: ShadeOptions): this;
  Shadow(geometry?: string | number | number[] | ShadowOptions, options?: ShadowOptions): Status;
  /** Replaces the picture with its soft shadow in the background colour, placed on the page so that it can be merged under it. */
  shadow(geometry?: string | number | number[] | ShadowOptions, options?: ShadowOptions): this;
  Sharpen(geometry?: string | number | number[] | SharpenOptions, options?: SharpenOptions): Status;
  /** Sharpens the detail that is finer than a Gaussian. */
  sharpen(geometry?: string | number | number[] | SharpenOptions, options?: SharpenOptions): this;
  Shave(geometry?: string | number | number[] | ShaveOptions, options?: ShaveOptions): Status;
  /** Cuts equal margins off opposite edges. */
  shave(geometry?: string | number | number[] | ShaveOptions, options?: ShaveOptions): this;
  Shear(geometry?: string | number | number[] | ShearOptions, options?: ShearOptions): Status;
  /** Slants the picture into a parallelogram: first along its rows, then along its columns. */
  shear(geometry?: string | number | number[] | ShearOptions, options?: ShearOptions): this;
  SigmoidalContrast(geometry?: string | number | number[] | SigmoidalContrastOptions, options?: SigmoidalContrastOptions): Status;
  /** Changes contrast along an S-curve, which clips neither shadows nor highlights. */
  sigmoidalContrast(geometry?: string | number | number[] | SigmoidalContrastOptions, options?: SigmoidalContrastOptions): this;
  Signature(): Status;
  /** Computes the SHA-256 of each frame's samples now, so that Get('signature') answers at once. */
  signature(): this;
  Similarity(image?: Magick | SimilarityOptions, options?: SimilarityOptions): number[] | Status;
  /** Finds a smaller image in the first frame, and lists its x, its y and the distortion there. The place is that of the least squared error, or for the metric NCC that of the best correlation, which ignores brightness and contrast. */
  similarity(image?: Magick | SimilarityOptions, options?: SimilarityOptions): number[];
  Sketch(geometry?: string | number | number[] | SketchOptions, options?: SketchOptions): Status;
  /** Lightens the picture with random pencil strokes. Set the attribute seed to get the same strokes on every run. */
  sketch(geometry?: string | number | number[] | SketchOptions, options?: SketchOptions): this;
  Smush(stack?: boolean | SmushOptions, options?: SmushOptions): Magick | Status;
  /** Joins the frames as Append does, but slides each up to the one before until their visible pixels are an offset apart. */
  smush(stack?: boolean | SmushOptions, options?: SmushOptions): Magick;
  Solarize(geometry?: string | number | number[] | SolarizeOptions, options?: SolarizeOptions): Status;
  /** Inverts the samples above a threshold, as overexposed film does. */
  solarize(geometry?: string | number | number[] | SolarizeOptions, options?: SolarizeOptions): this;
  SortPixels(): Status;
  /** Sorts the pixels of each row from dark to bright. Equally bright ones keep their order. */
  sortPixels(): this;
  SparseColor(points?: string | number | number[] | SparseColorOptions, options?: SparseColorOptions): Status;
  /** Paints the whole picture with colours that are spread from a few points. */
  sparseColor(points?: string | number | number[] | SparseColorOptions, options?: SparseColorOptions): this;
  Splice(geometry?: string | number | number[] | SpliceOptions, options?: SpliceOptions): Status;
  /** Puts in a run of whole columns and a run of whole rows, in the background colour. */
  splice(geometry?: string | number | number[] | SpliceOptions, options?: SpliceOptions): this;
  Spread(radius?: number | SpreadOptions, options?: SpreadOptions): Status;
  /** Replaces each pixel with the colour at a random place near it, as frosted glass does. */
  spread(radius?: number | SpreadOptions, options?: SpreadOptions): this;
  Statistic(geometry?: string | number | number[] | StatisticOptions, options?: StatisticOptions): Status;
  /** Replaces each sample with a statistic of the window around it. */
  statistic(geometry?: string | number | number[] | StatisticOptions, options?: StatisticOptions): this;
  Statistics(): number[] | Status;
  /** Lists the depth, minimum, maximum, mean, standard deviation, kurtosis, skewness and entropy of red, green and blue, and then of any black and alpha, for each frame. Levels run from 0 to 1. */
  statistics(): number[];
  Stegano(image?: Magick | SteganoOptions, options?: SteganoOptions): Status;
  /** Hides a grey copy of another picture in the lowest bits of this one, which gets a depth of 16. Only a lossless 16-bit file keeps it. The mark's bits, highest plane first, go one to a pixel, in red, green and blue by turns; when the pixels run out, the next higher bit of each is used. */
  stegano(image?: Magick | SteganoOptions, options?: SteganoOptions): this;
  Stereo(image?: Magick | StereoOptions, options?: StereoOptions): Status;
  /** Makes an anaglyph for red and cyan glasses: red from this picture, and green and blue from the other. */
  stereo(image?: Magick | StereoOptions, options?: StereoOptions): this;
  Stream(callback?: ((y: number, samples: Float32Array) => unknown) | StreamOptions, options?: StreamOptions): number | Status;
  /** Calls a function with the number and the samples of each row of each frame, without storing a large image. It gives the number of rows. */
  stream(callback?: ((y: number, samples: Float32Array) => unknown) | StreamOptions, options?: StreamOptions): number;
  Strip(): Status;
  /** Removes all metadata: EXIF with its GPS position and thumbnail, XMP, IPTC, the ICC profile, the density and every text. The pixels are first turned upright and converted to sRGB, so the picture looks the same. */
  strip(): this;
  Swirl(degrees?: number | SwirlOptions, options?: SwirlOptions): Status;
  /** Whirls the picture about its centre: most in the middle, and not at all at the edges. */
  swirl(degrees?: number | SwirlOptions, options?: SwirlOptions): this;
  Sync(): Status;
  /** Computes the pixels now, so that damage inside compressed data is reported here and not by a later call. */
  sync(): this;
  Texture(texture?: Magick | TextureOptions, options?: TextureOptions): Status;
  /** Covers the picture with copies of another, by the image's compose setting. */
  texture(texture?: Magick | TextureOptions, options?: TextureOptions): this;
  Threshold(threshold?: string | number | number[] | ThresholdOptions, options?: ThresholdOptions): Status;
  /** Makes each pixel white if its intensity is above a level, and else black. If channels are named, or there is a level for each, they are judged one by one. */
  threshold(threshold?: string | number | number[] | ThresholdOptions, options?: ThresholdOptions): this;
  Thumbnail(geometry?: string | number | number[] | ThumbnailOptions, options?: ThumbnailOptions): Status;
  /** Resizes for viewing and drops the metadata. The result is upright and in sRGB, and the geometry means the upright picture. */
  thumbnail(geometry?: string | number | number[] | ThumbnailOptions, options?: ThumbnailOptions): this;
  Tint(fill?: string | number | number[] | TintOptions, options?: TintOptions): Status;
  /** Shifts the mid-tones towards a colour, and leaves black and white as they are. */
  tint(fill?: string | number | number[] | TintOptions, options?: TintOptions): this;
  ToBufferedImage(): any | Status;
  /** Gives the first frame as a Java BufferedImage, upright and in sRGB. Read takes one in turn. */
  toBufferedImage(): any;
  Transform(crop?: string | number | number[] | TransformOptions, options?: TransformOptions): Magick | Status;
  /** Returns a copy that is cropped as by CropToTiles, and then resized. */
  transform(crop?: string | number | number[] | TransformOptions, options?: TransformOptions): Magick;
  Transparent(color?: string | number | number[] | TransparentOptions, options?: TransparentOptions): Status;
  /** Makes one colour transparent, wherever it occurs. */
  transparent(color?: string | number | number[] | TransparentOptions, options?: TransparentOptions): this;
  TransparentChroma(low?: string | number | number[] | TransparentChromaOptions, options?: TransparentChromaOptions): Status;
  /** Makes transparent the pixels whose every colour channel lies between those of two colours, as for a green screen. */
  transparentChroma(low?: string | number | number[] | TransparentChromaOptions, options?: TransparentChromaOptions): this;
  Transpose(): Status;
  /** Mirrors the picture about the diagonal from its top left corner. */
  transpose(): this;
  Transverse(): Status;
  /** Mirrors the picture about the diagonal from its top right corner. */
  transverse(): this;
  Trim(fuzz?: string | number | number[] | TrimOptions, options?: TrimOptions): Status;
  /** Cuts off the margins that have the colour of the corners. What is left keeps its place on the page, as after Crop. The frames of an animation all keep the same rectangle. */
  trim(fuzz?: string | number | number[] | TrimOptions, options?: TrimOptions): this;
  UniqueColors(): Status;
  /** Replaces each frame with one row that has a pixel for each of its colours. */
  uniqueColors(): this;
  UnsharpMask(geometry?: string | number | number[] | UnsharpMaskOptions, options?: UnsharpMaskOptions): Status;
  /** Sharpens by adding the difference from a blurred copy, where that difference is great enough. */
  unsharpMask(geometry?: string | number | number[] | UnsharpMaskOptions, options?: UnsharpMaskOptions): this;
  Vignette(geometry?: string | number | number[] | VignetteOptions, options?: VignetteOptions): Status;
  /** Fades the picture into the background colour outside a soft oval. */
  vignette(geometry?: string | number | number[] | VignetteOptions, options?: VignetteOptions): this;
  Wave(geometry?: string | number | number[] | WaveOptions, options?: WaveOptions): Status;
  /** Moves columns up and down along a sine wave. The picture grows by twice the amplitude, in the background colour. */
  wave(geometry?: string | number | number[] | WaveOptions, options?: WaveOptions): this;
  WaveletDenoise(geometry?: string | number | number[] | WaveletDenoiseOptions, options?: WaveletDenoiseOptions): Status;
  /** Removes noise at five scales, and keeps the detail that stands above it. */
  waveletDenoise(geometry?: string | number | number[] | WaveletDenoiseOptions, options?: WaveletDenoiseOptions): this;
  WhiteBalance(): Status;
  /** Removes a colour cast, on the assumption that the scene is grey on average. */
  whiteBalance(): this;
  WhiteThreshold(threshold?: string | number | number[] | WhiteThresholdOptions, options?: WhiteThresholdOptions): Status;
  /** Fills the samples that are above a level, and leaves the others. */
  whiteThreshold(threshold?: string | number | number[] | WhiteThresholdOptions, options?: WhiteThresholdOptions): this;
}

interface AdaptiveBlurOptions {
  /** radius and sigma, such as 0x2 */
  geometry?: string | number | number[];
  /** pixels that the blur reaches; 0, the default, is as far as it matters */
  radius?: number;
  /** standard deviation in pixels, by default 1 */
  sigma?: number;
  /** channels to blur */
  channel?: string | number | number[];
}

interface AdaptiveResizeOptions {
  /** size to fit, such as 640x480, 50% or 400x400^ */
  geometry?: string | number | number[];
  /** exact width in pixels */
  width?: number;
  /** exact height in pixels */
  height?: number;
  /** how neighbouring pixels are weighted */
  filter?: Keyword<'Point' | 'Box' | 'Triangle' | 'Hermite' | 'Hann' | 'Hamming' | 'Blackman' | 'Gaussian' | 'Quadratic' | 'Cubic' | 'Catrom' | 'Mitchell' | 'Jinc' | 'Sinc' | 'SincFast' | 'Kaiser' | 'Welch' | 'Parzen' | 'Bohman' | 'Bartlett' | 'Lagrange' | 'Lanczos' | 'LanczosSharp' | 'Lanczos2' | 'Lanczos2Sharp' | 'Robidoux' | 'RobidouxSharp' | 'Cosine' | 'Spline' | 'LanczosRadius' | 'CubicSpline' | 'MagicKernelSharp2013' | 'MagicKernelSharp2021'>;
  /** distance in pixels at which the filter is cut off */
  support?: number;
  /** stretch of the filter: above 1 softens, below 1 sharpens */
  blur?: number;
}

interface AdaptiveSharpenOptions {
  /** radius and sigma, such as 0x2 */
  geometry?: string | number | number[];
  /** pixels that the kernel reaches; 0, the default, is as far as it matters */
  radius?: number;
  /** standard deviation in pixels, by default 1 */
  sigma?: number;
  /** level that is added to each colour */
  bias?: string | number | number[];
  /** channels to sharpen */
  channel?: string | number | number[];
}

interface AdaptiveThresholdOptions {
  /** width, height and bias, such as 25x25-5% */
  geometry?: string | number | number[];
  /** width of the surroundings; 3 by default */
  width?: number;
  /** their height; by default their width */
  height?: number;
  /** level added to the mean, such as -5% */
  bias?: string | number | number[];
  offset?: string | number | number[];
}

interface AddNoiseOptions {
  /** distribution of the noise */
  noise?: Keyword<'Uniform' | 'Gaussian' | 'Multiplicative' | 'Impulse' | 'Laplacian' | 'Poisson' | 'Random'>;
  /** factor on the noise; by default the attribute, which is 1 */
  attenuate?: number;
  /** channels to add noise to; by default not alpha */
  channel?: string | number | number[];
}

interface AffineTransformOptions {
  /** the matrix sx,rx,ry,sy,tx,ty */
  affine?: string | number | number[];
  /** move in pixels, such as 5,7 */
  translate?: string | number | number[];
  /** factor, or one across and one down, such as 2,3 */
  scale?: string | number | number[];
  /** degrees clockwise */
  rotate?: number;
  /** degrees by which columns slant */
  skewX?: number;
  'skew-x'?: number;
  /** degrees by which rows slant */
  skewY?: number;
  'skew-y'?: number;
  /** find colours this way, instead of averaging through a filter */
  interpolate?: Keyword<'Bilinear' | 'Integer' | 'Nearest' | 'Average' | 'Average9' | 'Average16' | 'Blend' | 'Mesh' | 'Catrom' | 'Spline' | 'Background'>;
  /** colour around the picture; by default its virtual pixels show */
  background?: string | number | number[];
}

interface AnnotateOptions {
  /** the text, with % escapes and \n */
  text?: string;
  /** a font's file or name; by default the built-in Liberation Sans */
  font?: string;
  /** size in points; 12 by default */
  pointsize?: number;
  /** pixels in an inch of 72 points */
  density?: string | number | number[];
  /** colour of a box behind each line */
  undercolor?: string | number | number[];
  box?: string | number | number[];
  /** colour of the letters' outline */
  stroke?: string | number | number[];
  /** colour of the letters */
  fill?: string | number | number[];
  pen?: string | number | number[];
  /** position, such as +20+50; a size takes the image's place for gravity and word-break */
  geometry?: string | number | number[];
  /** position across */
  x?: number;
  /** position down */
  y?: number;
  /** side or corner that the position is measured from */
  gravity?: Keyword<'NorthWest' | 'North' | 'NorthEast' | 'West' | 'Center' | 'East' | 'SouthWest' | 'South' | 'SouthEast'>;
  /** move in pixels, such as 5,7 */
  translate?: string | number | number[];
  /** factor, or one across and one down, such as 2,3 */
  scale?: string | number | number[];
  /** degrees clockwise */
  rotate?: number;
  /** degrees by which upright strokes slant */
  skewX?: number;
  'skew-x'?: number;
  /** degrees by which the baseline slants */
  skewY?: number;
  'skew-y'?: number;
  /** width of the outline; 1 by default */
  strokewidth?: number;
  linewidth?: number;
  /** whether edges are smooth */
  antialias?: boolean;
  /** a font family, or several with commas between them */
  family?: string;
  /** upright or leaning */
  style?: Keyword<'Normal' | 'Italic' | 'Oblique' | 'Any'>;
  /** narrow or wide */
  stretch?: Keyword<'UltraCondensed' | 'ExtraCondensed' | 'Condensed' | 'SemiCondensed' | 'Normal' | 'SemiExpanded' | 'Expanded' | 'ExtraExpanded' | 'UltraExpanded' | 'Any'>;
  /** 1 to 1000, or a name such as Bold */
  weight?: string | number | number[];
  /** the part of each baseline that lies at x; it takes the place of gravity */
  align?: Keyword<'Left' | 'Center' | 'Right'>;
  /** Unicode or UTF-8, which a script's texts always are */
  encoding?: string;
  /** the matrix sx,rx,ry,sy,tx,ty */
  affine?: string | number | number[];
  /** image that is repeated to fill the letters */
  fillPattern?: Magick;
  'fill-pattern'?: Magick;
  tile?: Magick;
  /** image that is repeated to fill the outline */
  strokePattern?: Magick;
  'stroke-pattern'?: Magick;
  /** pixels that are added between letters */
  kerning?: number;
  /** pixels that are added between lines */
  interlineSpacing?: number;
  'interline-spacing'?: number;
  /** width of a space in pixels */
  interwordSpacing?: number;
  'interword-spacing'?: number;
  /** direction of the lines; by default that of each one's first letter */
  direction?: Keyword<'LeftToRight' | 'RightToLeft'>;
  /** a line under, over or through the text */
  decorate?: Keyword<'None' | 'Underline' | 'Overline' | 'LineThrough'>;
  /** wraps lines that would leave the image, and says whether a long word may be split */
  wordBreak?: Keyword<'Normal' | 'BreakWord'>;
  'word-break'?: Keyword<'Normal' | 'BreakWord'>;
}

interface AppendOptions {
  /** top to bottom, and not left to right */
  stack?: boolean;
}

interface AutoGammaOptions {
  /** channels to correct, each by itself; by default the colours together */
  channel?: string | number | number[];
}

interface AutoLevelOptions {
  /** channels to stretch, each by itself; by default the colours together */
  channel?: string | number | number[];
}

interface AutoThresholdOptions {
  /** how the level is chosen */
  method?: Keyword<'Otsu' | 'Kapur' | 'Triangle'>;
}

interface BilateralBlurOptions {
  /** width, height and the two sigmas, such as 9x9+20+3 */
  geometry?: string | number | number[];
  /** width of the window; by default its height, or 5 */
  width?: number;
  /** height of the window; by default its width */
  height?: number;
  /** deviation in brightness, from 0 to 255; by default twice the window's diagonal */
  intensitySigma?: number;
  'intensity-sigma'?: number;
  /** deviation in pixels; by default half the window's diagonal */
  spatialSigma?: number;
  'spatial-sigma'?: number;
  /** channels to blur */
  channel?: string | number | number[];
}

interface BlackThresholdOptions {
  /** one level, or one for each channel in order */
  threshold?: string | number | number[];
  /** channels to change; by default not alpha */
  channel?: string | number | number[];
}

interface BlueShiftOptions {
  /** weight of the grey that is mixed in */
  factor?: number;
}

interface BlurOptions {
  /** radius and sigma, such as 0x2 */
  geometry?: string | number | number[];
  /** pixels that the blur reaches; 0, the default, is as far as it matters */
  radius?: number;
  /** standard deviation in pixels, by default 1 */
  sigma?: number;
  /** channels to blur */
  channel?: string | number | number[];
}

interface BorderOptions {
  /** thickness, such as 5, 5x3 or 2% */
  geometry?: string | number | number[];
  /** thickness at the sides */
  width?: number;
  /** thickness at the top and the bottom */
  height?: number;
  /** colour of the border */
  fill?: string | number | number[];
  bordercolor?: string | number | number[];
  color?: string | number | number[];
  /** how the picture is laid on that colour */
  compose?: Keyword<'Over' | 'In' | 'Out' | 'Atop' | 'Xor' | 'Src' | 'Copy' | 'Dst' | 'DstOver' | 'DstIn' | 'DstOut' | 'DstAtop' | 'Clear' | 'Plus' | 'MinusDst' | 'MinusSrc' | 'ModulusAdd' | 'ModulusSubtract' | 'DivideDst' | 'DivideSrc' | 'Multiply' | 'Screen' | 'Difference' | 'Exclusion' | 'Darken' | 'Lighten' | 'DarkenIntensity' | 'LightenIntensity' | 'Overlay' | 'HardLight' | 'SoftLight' | 'PegtopLight' | 'LinearLight' | 'VividLight' | 'PinLight' | 'HardMix' | 'ColorDodge' | 'ColorBurn' | 'LinearDodge' | 'LinearBurn' | 'SoftDodge' | 'SoftBurn' | 'Reflect' | 'Freeze' | 'Stamp' | 'Interpolate' | 'Negate' | 'Bumpmap' | 'Hue' | 'Saturate' | 'Luminize' | 'Colorize' | 'CopyRed' | 'CopyGreen' | 'CopyBlue' | 'CopyCyan' | 'CopyMagenta' | 'CopyYellow' | 'CopyBlack' | 'CopyAlpha' | 'Stereo' | 'ChangeMask' | 'Dissolve' | 'Blend' | 'Mathematics' | 'Modulate' | 'Threshold' | 'Displace' | 'Distort' | 'Blur'>;
}

interface BrightnessContrastOptions {
  /** brightness x contrast */
  levels?: string | number | number[];
  /** percentage of the range to add */
  brightness?: number;
  /** -100 leaves flat grey, and 100 only black and white */
  contrast?: number;
  /** channels to change */
  channel?: string | number | number[];
}

interface CLAHEOptions {
  /** width x height of a tile + bins + clip limit */
  geometry?: string | number | number[];
  /** width of a tile, by default an eighth of the image's */
  width?: number;
  /** height of a tile, by default an eighth of the image's */
  height?: number;
  /** bins of each histogram, by default 128 */
  numberBins?: number;
  'number-bins'?: number;
  /** greatest slope of a tile's curve, by default 3; 0 sets no limit */
  clipLimit?: number;
  'clip-limit'?: number;
}

interface CannyEdgeOptions {
  /** RADIUSxSIGMA+LOWER%+UPPER% */
  geometry?: string | number | number[];
  /** reach of the blur that comes first, or 0 to suit sigma */
  radius?: number;
  /** standard deviation of that blur; by default 1 */
  sigma?: number;
  /** share of the strongest gradient at which an edge goes on, such as 0.1 or 10% */
  lowerPercent?: string | number | number[];
  'lower-percent'?: string | number | number[];
  /** share of the strongest gradient at which an edge starts, such as 0.3 or 30% */
  upperPercent?: string | number | number[];
  'upper-percent'?: string | number | number[];
}

interface ChannelFxOptions {
  /** the moves, such as 'red<=>blue' or 'red; green; blue' */
  expression?: string;
  /** channels that the moves may change */
  channel?: string | number | number[];
}

interface ChannelThresholdOptions {
  /** one level, or one for each channel in order */
  threshold?: string | number | number[];
}

interface CharcoalOptions {
  /** radius and sigma, such as 0x1 */
  geometry?: string | number | number[];
  /** pixels over which edges are found and blurred; by default 0, which chooses for each */
  radius?: number;
  /** softness of the strokes in pixels, by default 1 */
  sigma?: number;
}

interface ChopOptions {
  /** columns and rows to take out and where they start, such as 10x0+30+0 */
  geometry?: string | number | number[];
  /** number of columns */
  width?: number;
  /** number of rows */
  height?: number;
  /** offset of the columns */
  x?: number;
  /** offset of the rows */
  y?: number;
  /** side or corner that the offsets count from */
  gravity?: Keyword<'NorthWest' | 'North' | 'NorthEast' | 'West' | 'Center' | 'East' | 'SouthWest' | 'South' | 'SouthEast'>;
}

interface ClampOptions {
  /** channels to clamp, by default all */
  channel?: string | number | number[];
}

interface ClipOptions {
  /** the path's name, or its number such as #2; by default the file's clipping path, or else the first */
  id?: string;
  /** whether changes take effect inside the path, or outside it */
  inside?: boolean;
}

interface ClutOptions {
  /** the gradient, from the colour for black to that for white */
  image?: Magick;
  /** how to read between its pixels, by default as the gradient says */
  interpolate?: Keyword<'Bilinear' | 'Integer' | 'Nearest' | 'Average' | 'Average9' | 'Average16' | 'Blend' | 'Mesh' | 'Catrom' | 'Spline' | 'Background'>;
  /** channels to change */
  channel?: string | number | number[];
}

interface ColorOptions {
  /** the colour */
  color?: string | number | number[];
}

interface ColorDecisionListOptions {
  /** the XML of a colour correction; of a collection, the first is used */
  colorCorrectionCollection?: string;
  'color-correction-collection'?: string;
}

interface ColorFloodfillOptions {
  /** pixel to start from, such as +20+15 */
  geometry?: string | number | number[];
  /** its column */
  x?: number;
  /** its row */
  y?: number;
  /** colour to paint */
  fill?: string | number | number[];
  pen?: string | number | number[];
  /** colour that stops the flood */
  bordercolor?: string | number | number[];
  /** how far a colour may be off; by default the image's own setting */
  fuzz?: string | number | number[];
  /** flood through the colours that do not match; true by default with a bordercolor */
  invert?: boolean;
}

interface ColorMatrixOptions {
  /** 1, 4, 9, 16, 25 or 36 numbers, row after row */
  matrix?: string | number | number[];
}

interface ColorThresholdOptions {
  /** one end of the range */
  startColor?: string | number | number[];
  'start-color'?: string | number | number[];
  /** the other end */
  stopColor?: string | number | number[];
  'stop-color'?: string | number | number[];
  /** channels to compare; by default not alpha */
  channel?: string | number | number[];
}

interface ColorizeOptions {
  /** colour to blend in */
  fill?: string | number | number[];
  /** percentage of the colour: one for all colours, or one for each channel and then alpha */
  blend?: string | number | number[];
  opacity?: string | number | number[];
}

interface ColorspaceOptions {
  /** space to convert to */
  colorspace?: Keyword<'sRGB' | 'Gray' | 'CMYK' | 'RGB' | 'LinearGray' | 'Rec601Luma' | 'Adobe98' | 'DisplayP3' | 'ProPhoto' | 'CMY' | 'Log' | 'HCL' | 'HCLp' | 'HSB' | 'HSI' | 'HSL' | 'HSV' | 'HWB' | 'XYZ' | 'xyY' | 'LMS' | 'Lab' | 'LCHab' | 'Luv' | 'LCHuv' | 'Oklab' | 'Oklch' | 'Jzazbz' | 'OHTA' | 'YCbCr' | 'Rec601YCbCr' | 'Rec709YCbCr' | 'YCC' | 'YDbDr' | 'YIQ' | 'YPbPr' | 'YUV'>;
}

interface CombineOptions {
  /** channels that the frames fill, in order */
  channel?: string | number | number[];
  /** colour space of the result: sRGB, or CMYK for five frames */
  colorspace?: Keyword<'sRGB' | 'Gray' | 'CMYK' | 'RGB' | 'LinearGray' | 'Rec601Luma' | 'Adobe98' | 'DisplayP3' | 'ProPhoto' | 'CMY' | 'Log' | 'HCL' | 'HCLp' | 'HSB' | 'HSI' | 'HSL' | 'HSV' | 'HWB' | 'XYZ' | 'xyY' | 'LMS' | 'Lab' | 'LCHab' | 'Luv' | 'LCHuv' | 'Oklab' | 'Oklch' | 'Jzazbz' | 'OHTA' | 'YCbCr' | 'Rec601YCbCr' | 'Rec709YCbCr' | 'YCC' | 'YDbDr' | 'YIQ' | 'YPbPr' | 'YUV'>;
}

interface CommentOptions {
  /** the text, with % escapes; the empty text removes it */
  comment?: string;
}

interface CompareOptions {
  /** the image to compare with */
  image?: Magick;
  /** how to measure the distortion */
  metric?: Keyword<'AE' | 'Fuzz' | 'MAE' | 'MEPP' | 'MSE' | 'NCC' | 'PAE' | 'PHASH' | 'PSNR' | 'RMSE' | 'SSIM' | 'DSSIM'>;
  /** distance within which pixels count as equal, for the picture and for AE */
  fuzz?: string | number | number[];
  /** channels to compare; by default all, with alpha */
  channel?: string | number | number[];
  /** colour laid over the pixels that differ */
  highlightColor?: string | number | number[];
  'highlight-color'?: string | number | number[];
  /** colour laid over the pixels that match */
  lowlightColor?: string | number | number[];
  'lowlight-color'?: string | number | number[];
}

interface CompareLayersOptions {
  /** which changes count: CompareAny, CompareClear or CompareOverlay */
  method?: Keyword<'Coalesce' | 'CompareAny' | 'CompareClear' | 'CompareOverlay' | 'Dispose' | 'Optimize' | 'OptimizeFrame' | 'OptimizePlus' | 'OptimizeTransparency' | 'RemoveDups' | 'RemoveZero' | 'Composite' | 'Merge' | 'Flatten' | 'Mosaic' | 'TrimBounds'>;
}

interface ComplexImagesOptions {
  /** the arithmetic to do */
  operator?: Keyword<'Add' | 'Conjugate' | 'Divide' | 'MagnitudePhase' | 'Multiply' | 'RealImaginary' | 'Subtract'>;
}

interface CompositeOptions {
  /** picture to place */
  image?: Magick;
  /** how the two are combined; by default the image's own setting, which starts as Over */
  compose?: Keyword<'Over' | 'In' | 'Out' | 'Atop' | 'Xor' | 'Src' | 'Copy' | 'Dst' | 'DstOver' | 'DstIn' | 'DstOut' | 'DstAtop' | 'Clear' | 'Plus' | 'MinusDst' | 'MinusSrc' | 'ModulusAdd' | 'ModulusSubtract' | 'DivideDst' | 'DivideSrc' | 'Multiply' | 'Screen' | 'Difference' | 'Exclusion' | 'Darken' | 'Lighten' | 'DarkenIntensity' | 'LightenIntensity' | 'Overlay' | 'HardLight' | 'SoftLight' | 'PegtopLight' | 'LinearLight' | 'VividLight' | 'PinLight' | 'HardMix' | 'ColorDodge' | 'ColorBurn' | 'LinearDodge' | 'LinearBurn' | 'SoftDodge' | 'SoftBurn' | 'Reflect' | 'Freeze' | 'Stamp' | 'Interpolate' | 'Negate' | 'Bumpmap' | 'Hue' | 'Saturate' | 'Luminize' | 'Colorize' | 'CopyRed' | 'CopyGreen' | 'CopyBlue' | 'CopyCyan' | 'CopyMagenta' | 'CopyYellow' | 'CopyBlack' | 'CopyAlpha' | 'Stereo' | 'ChangeMask' | 'Dissolve' | 'Blend' | 'Mathematics' | 'Modulate' | 'Threshold' | 'Displace' | 'Distort' | 'Blur'>;
  /** its offset, such as +10+5 */
  geometry?: string | number | number[];
  /** its offset across */
  x?: number;
  /** its offset down */
  y?: number;
  /** side or corner that the offset counts from */
  gravity?: Keyword<'NorthWest' | 'North' | 'NorthEast' | 'West' | 'Center' | 'East' | 'SouthWest' | 'South' | 'SouthEast'>;
  /** how much of it shows, such as 40% */
  opacity?: string | number | number[];
  /** repeat it over the whole picture */
  tile?: boolean;
  /** degrees to turn it first, clockwise about its centre */
  rotate?: number;
  /** colour of the corners that turning adds; by default its background */
  color?: string | number | number[];
  /** white where the result shows and black where the picture stays; for Displace and Distort, the map down */
  mask?: Magick;
  /** channels to change */
  channel?: string | number | number[];
  /** how Displace and Distort find a colour between pixels */
  interpolate?: Keyword<'Bilinear' | 'Integer' | 'Nearest' | 'Average' | 'Average9' | 'Average16' | 'Blend' | 'Mesh' | 'Catrom' | 'Spline' | 'Background'>;
  /** numbers of the compose operator, such as 30x70; by default the attribute compose:args */
  args?: string;
  /** the same as args, and makes Blend the default operator */
  blend?: string;
  /** whether what lies around it stays as it is, even with operators such as In; true by default */
  clipToSelf?: boolean;
  'clip-to-self'?: boolean;
}

interface ConnectedComponentsOptions {
  /** 4 for neighbours that share a side, 8 for those that share a corner too */
  connectivity?: number;
}

interface ConstituteOptions {
  /** numbers from 0 to 1, or an array of unsigned bytes, shorts or ints */
  pixels?: number[] | Samples;
  /** the width */
  width?: number;
  columns?: number;
  /** the height */
  height?: number;
  rows?: number;
  /** the samples of a pixel, in letters of RGBAOCYMKIP */
  map?: string | number | number[];
}

interface ContrastOptions {
  /** raise the contrast instead of lowering it */
  sharpen?: boolean;
}

interface ContrastStretchOptions {
  /** darkest x lightest pixels to clip, as counts or percentages */
  levels?: string | number | number[];
  /** pixels to make black */
  blackPoint?: string | number | number[];
  'black-point'?: string | number | number[];
  /** pixels to keep below white */
  whitePoint?: string | number | number[];
  'white-point'?: string | number | number[];
  /** channels to stretch, each by itself; by default the colours together */
  channel?: string | number | number[];
}

interface ConvolveOptions {
  /** the values of a square kernel, row after row */
  coefficients?: string | number | number[];
  /** channels to convolve */
  channel?: string | number | number[];
  /** level that is added to each result, such as 50%; by default the attribute convolve:bias */
  bias?: string | number | number[];
  /** any kernel that Morphology takes, such as 'Sobel' or '3x1: 0.25,0.5,0.25' */
  kernel?: string | number | number[];
}

interface CopyPixelsOptions {
  /** picture to copy from */
  image?: Magick;
  /** rectangle to copy; all of that picture by default */
  geometry?: string | number | number[];
  /** its width */
  width?: number;
  /** its height */
  height?: number;
  /** its offset across */
  x?: number;
  /** its offset down */
  y?: number;
  /** side or corner that the offsets count from, in both pictures */
  gravity?: Keyword<'NorthWest' | 'North' | 'NorthEast' | 'West' | 'Center' | 'East' | 'SouthWest' | 'South' | 'SouthEast'>;
  /** where to put it, such as +30+10 */
  offset?: string | number | number[];
  /** where to put it, across */
  dx?: number;
  /** where to put it, down */
  dy?: number;
}

interface CropOptions {
  /** rectangle to keep, such as 100x80+10+20, 50% or 16:9 */
  geometry?: string | number | number[];
  /** its width */
  width?: number;
  /** its height */
  height?: number;
  /** its offset across */
  x?: number;
  /** its offset down */
  y?: number;
  /** the fuzz attribute to leave on the result */
  fuzz?: string | number | number[];
  /** side or corner that the offset counts from */
  gravity?: Keyword<'NorthWest' | 'North' | 'NorthEast' | 'West' | 'Center' | 'East' | 'SouthWest' | 'South' | 'SouthEast'>;
}

interface CropToTilesOptions {
  /** size of a tile, or with @ their number and overlap */
  geometry?: string | number | number[];
  /** side or corner that an offset counts from */
  gravity?: Keyword<'NorthWest' | 'North' | 'NorthEast' | 'West' | 'Center' | 'East' | 'SouthWest' | 'South' | 'SouthEast'>;
}

interface CycleColormapOptions {
  /** places to move on by */
  display?: number;
  amount?: number;
}

interface DecipherOptions {
  /** the text that Encipher was given */
  passphrase?: string;
}

interface DeskewOptions {
  /** the threshold, under PerlMagick's other name for it */
  geometry?: string | number | number[];
  /** level below which a pixel counts as print; 40% by default */
  threshold?: string | number | number[];
}

interface DifferenceOptions {
  /** picture to compare with */
  image?: Magick;
  /** how far a pixel may be off and count as equal; by default the image's own setting */
  fuzz?: string | number | number[];
}

interface DistortOptions {
  /** the method's numbers; control points are sourceX,sourceY,x,y */
  points?: string | number | number[];
  /** kind of distortion */
  method?: Keyword<'Affine' | 'RigidAffine' | 'AffineProjection' | 'ScaleRotateTranslate' | 'Perspective' | 'PerspectiveProjection' | 'BilinearForward' | 'BilinearReverse' | 'Polynomial' | 'Arc' | 'Polar' | 'DePolar' | 'Cylinder2Plane' | 'Plane2Cylinder' | 'Barrel' | 'BarrelInverse' | 'Shepards' | 'Resize'>;
  /** what lies beyond the edges, which Resize never looks at; by default the image's own setting */
  virtualPixel?: Keyword<'Edge' | 'Background' | 'Transparent' | 'Black' | 'Gray' | 'White' | 'Tile' | 'Mirror' | 'CheckerTile' | 'HorizontalTile' | 'VerticalTile' | 'HorizontalTileEdge' | 'VerticalTileEdge' | 'Dither' | 'Random'>;
  'virtual-pixel'?: Keyword<'Edge' | 'Background' | 'Transparent' | 'Black' | 'Gray' | 'White' | 'Tile' | 'Mirror' | 'CheckerTile' | 'HorizontalTile' | 'VerticalTile' | 'HorizontalTileEdge' | 'VerticalTileEdge' | 'Dither' | 'Random'>;
  /** count page offsets, and size the result to hold the whole picture */
  bestFit?: boolean;
  'best-fit'?: boolean;
}

interface DrawOptions {
  /** point, line, rectangle, roundRectangle, arc, ellipse, circle, polyline, polygon, bezier, path, color, alpha, text or image; or any MVG commands, or a Drawing */
  primitive?: string | number | number[];
  /** the primitive's coordinates, or its path data */
  points?: string | (string | number)[];
  /** the pixels that color and alpha change; by default Point */
  method?: Keyword<'Point' | 'Replace' | 'Floodfill' | 'FillToBorder' | 'Reset'>;
  /** colour of the outline; by default the image's own setting */
  stroke?: string | number | number[];
  /** colour of the inside; by default the image's own setting */
  fill?: string | number | number[];
  /** width of the outline */
  strokewidth?: number;
  linewidth?: number;
  /** font of text, by name or file */
  font?: string;
  /** colour that stops FillToBorder */
  bordercolor?: string | number | number[];
  /** pixels to move everything to the right */
  x?: number;
  /** pixels to move everything down */
  y?: number;
  /** offset, such as 20,10 */
  translate?: string | number | number[];
  /** factor, or one across and one down */
  scale?: string | number | number[];
  /** angle to turn by */
  rotate?: number;
  /** angle to lean upright lines by */
  skewX?: number;
  'skew-x'?: number;
  /** angle to lean level lines by */
  skewY?: number;
  'skew-y'?: number;
  /** the same as fill-pattern */
  tile?: Magick;
  /** size of text */
  pointsize?: number;
  /** whether edges are smooth */
  antialias?: boolean;
  /** pixels in an inch of text */
  density?: string | number | number[];
  /** matrix sx,rx,ry,sy, with or without tx,ty */
  affine?: string | number | number[];
  /** how far into the dashes a stroke starts */
  strokeDashoffset?: number;
  'stroke-dashoffset'?: number;
  /** lengths of dashes and gaps in turn */
  strokeDasharray?: string | number | number[];
  'stroke-dasharray'?: string | number | number[];
  /** how an image or a pattern is sampled under a transform */
  interpolate?: Keyword<'Bilinear' | 'Integer' | 'Nearest' | 'Average' | 'Average9' | 'Average16' | 'Blend' | 'Mesh' | 'Catrom' | 'Spline' | 'Background'>;
  /** point to scale, rotate and skew about, such as 50,40 */
  origin?: string | number | number[];
  /** what the text primitive writes, with % escapes */
  text?: string;
  /** image that repeats over the inside */
  fillPattern?: Magick;
  'fill-pattern'?: Magick;
  /** image that repeats over the outline */
  strokePattern?: Magick;
  'stroke-pattern'?: Magick;
  /** MVG commands or a Drawing, drawn after the primitive */
  vectorGraphics?: string | number | number[];
  'vector-graphics'?: string | number | number[];
  /** pixels added between letters */
  kerning?: number;
  /** pixels added between lines of text */
  interlineSpacing?: number;
  'interline-spacing'?: number;
  /** width of a space */
  interwordSpacing?: number;
  'interword-spacing'?: number;
  /** direction of text */
  direction?: Keyword<'LeftToRight' | 'RightToLeft'>;
  /** wraps text at the image's edge, and says whether a long word is split */
  wordBreak?: Keyword<'Normal' | 'BreakWord'>;
  'word-break'?: Keyword<'Normal' | 'BreakWord'>;
  /** the one colour of the 1999 guide: it outlines a rectangle, and fills a fillRectangle */
  pen?: string | number | number[];
}

interface EdgeOptions {
  /** pixels to each side that a pixel is compared with; 0 stands for 2 */
  radius?: number;
}

interface EmbossOptions {
  /** radius and sigma, such as 0x1 */
  geometry?: string | number | number[];
  /** pixels that the kernel reaches; 0, the default, is as far as it matters */
  radius?: number;
  /** standard deviation in pixels, by default 1 */
  sigma?: number;
}

interface EncipherOptions {
  /** the secret text */
  passphrase?: string;
}

interface EqualizeOptions {
  /** channels to spread, each by itself; by default the colours together */
  channel?: string | number | number[];
}

interface EvaluateOptions {
  /** the number: a level from 0 to 65535 or a share such as 40%, or a factor */
  value?: string | number | number[];
  /** what to do with it */
  operator?: Keyword<'Abs' | 'Add' | 'AddModulus' | 'And' | 'Cosine' | 'Divide' | 'Exponential' | 'GaussianNoise' | 'ImpulseNoise' | 'InverseLog' | 'LaplacianNoise' | 'LeftShift' | 'Log' | 'Max' | 'Mean' | 'Median' | 'Min' | 'MultiplicativeNoise' | 'Multiply' | 'Or' | 'PoissonNoise' | 'Pow' | 'RightShift' | 'RootMeanSquare' | 'Set' | 'Sine' | 'Subtract' | 'Sum' | 'Threshold' | 'ThresholdBlack' | 'ThresholdWhite' | 'UniformNoise' | 'Xor'>;
  /** channels to change */
  channel?: string | number | number[];
}

interface EvaluateImagesOptions {
  /** how samples are combined */
  operator?: Keyword<'Abs' | 'Add' | 'AddModulus' | 'And' | 'Cosine' | 'Divide' | 'Exponential' | 'GaussianNoise' | 'ImpulseNoise' | 'InverseLog' | 'LaplacianNoise' | 'LeftShift' | 'Log' | 'Max' | 'Mean' | 'Median' | 'Min' | 'MultiplicativeNoise' | 'Multiply' | 'Or' | 'PoissonNoise' | 'Pow' | 'RightShift' | 'RootMeanSquare' | 'Set' | 'Sine' | 'Subtract' | 'Sum' | 'Threshold' | 'ThresholdBlack' | 'ThresholdWhite' | 'UniformNoise' | 'Xor'>;
}

interface ExtentOptions {
  /** new size, and the offset of its corner in the picture */
  geometry?: string | number | number[];
  /** new width */
  width?: number;
  /** new height */
  height?: number;
  /** offset across */
  x?: number;
  /** offset down */
  y?: number;
  /** the fuzz attribute to leave on the result */
  fuzz?: string | number | number[];
  /** colour behind and around the picture */
  background?: string | number | number[];
  /** side or corner that the picture keeps to */
  gravity?: Keyword<'NorthWest' | 'North' | 'NorthEast' | 'West' | 'Center' | 'East' | 'SouthWest' | 'South' | 'SouthEast'>;
}

interface FeaturesOptions {
  /** pixels between the neighbours that are compared */
  distance?: number;
}

interface FlattenOptions {
  /** colour of the canvas */
  background?: string | number | number[];
}

interface FloodfillPaintOptions {
  /** pixel to start from, such as +20+15 */
  geometry?: string | number | number[];
  /** its column */
  x?: number;
  /** its row */
  y?: number;
  /** colour to paint */
  fill?: string | number | number[];
  /** colour to flood through, in place of that pixel's */
  bordercolor?: string | number | number[];
  /** how far a colour may be off; by default the image's own setting */
  fuzz?: string | number | number[];
  /** channels to change; by default all */
  channel?: string | number | number[];
  /** flood through all other colours, so that bordercolor stops it */
  invert?: boolean;
}

interface ForwardFourierTransformOptions {
  /** whether to give magnitude and phase, rather than real and imaginary parts */
  magnitude?: boolean;
}

interface FrameOptions {
  /** thickness, then the outer and the inner bevel, such as 15x15+3+3 */
  geometry?: string | number | number[];
  /** thickness at the sides */
  width?: number;
  /** thickness at the top and the bottom */
  height?: number;
  /** thickness of the inner bevel */
  inner?: number;
  /** thickness of the outer bevel */
  outer?: number;
  /** colour of the frame; the matte colour by default */
  fill?: string | number | number[];
  color?: string | number | number[];
  /** how the picture is laid on the border colour */
  compose?: Keyword<'Over' | 'In' | 'Out' | 'Atop' | 'Xor' | 'Src' | 'Copy' | 'Dst' | 'DstOver' | 'DstIn' | 'DstOut' | 'DstAtop' | 'Clear' | 'Plus' | 'MinusDst' | 'MinusSrc' | 'ModulusAdd' | 'ModulusSubtract' | 'DivideDst' | 'DivideSrc' | 'Multiply' | 'Screen' | 'Difference' | 'Exclusion' | 'Darken' | 'Lighten' | 'DarkenIntensity' | 'LightenIntensity' | 'Overlay' | 'HardLight' | 'SoftLight' | 'PegtopLight' | 'LinearLight' | 'VividLight' | 'PinLight' | 'HardMix' | 'ColorDodge' | 'ColorBurn' | 'LinearDodge' | 'LinearBurn' | 'SoftDodge' | 'SoftBurn' | 'Reflect' | 'Freeze' | 'Stamp' | 'Interpolate' | 'Negate' | 'Bumpmap' | 'Hue' | 'Saturate' | 'Luminize' | 'Colorize' | 'CopyRed' | 'CopyGreen' | 'CopyBlue' | 'CopyCyan' | 'CopyMagenta' | 'CopyYellow' | 'CopyBlack' | 'CopyAlpha' | 'Stereo' | 'ChangeMask' | 'Dissolve' | 'Blend' | 'Mathematics' | 'Modulate' | 'Threshold' | 'Displace' | 'Distort' | 'Blur'>;
}

interface FunctionOptions {
  /** coefficients from the highest power down; or frequency, phase, amplitude, bias; or width or slope, centre, range, bias */
  parameters?: string | number | number[];
  /** the kind of function */
  function?: Keyword<'Polynomial' | 'Sinusoid' | 'ArcSin' | 'ArcTan'>;
  /** becomes the image's virtual-pixel attribute; the function itself reads no neighbours */
  virtualPixel?: Keyword<'Edge' | 'Background' | 'Transparent' | 'Black' | 'Gray' | 'White' | 'Tile' | 'Mirror' | 'CheckerTile' | 'HorizontalTile' | 'VerticalTile' | 'HorizontalTileEdge' | 'VerticalTileEdge' | 'Dither' | 'Random'>;
  'virtual-pixel'?: Keyword<'Edge' | 'Background' | 'Transparent' | 'Black' | 'Gray' | 'White' | 'Tile' | 'Mirror' | 'CheckerTile' | 'HorizontalTile' | 'VerticalTile' | 'HorizontalTileEdge' | 'VerticalTileEdge' | 'Dither' | 'Random'>;
  /** channels to change */
  channel?: string | number | number[];
}

interface FxOptions {
  /** the formula, such as 'u > 0.5 ? red : u.g * j / h' */
  expression?: string | number | number[];
  /** channels to compute; by default not alpha */
  channel?: string | number | number[];
  /** what lies beyond the edges; by default each image's attribute */
  virtualPixel?: Keyword<'Edge' | 'Background' | 'Transparent' | 'Black' | 'Gray' | 'White' | 'Tile' | 'Mirror' | 'CheckerTile' | 'HorizontalTile' | 'VerticalTile' | 'HorizontalTileEdge' | 'VerticalTileEdge' | 'Dither' | 'Random'>;
  'virtual-pixel'?: Keyword<'Edge' | 'Background' | 'Transparent' | 'Black' | 'Gray' | 'White' | 'Tile' | 'Mirror' | 'CheckerTile' | 'HorizontalTile' | 'VerticalTile' | 'HorizontalTileEdge' | 'VerticalTileEdge' | 'Dither' | 'Random'>;
}

interface GammaOptions {
  /** one gamma, or one each for red, green and blue */
  gamma?: string | number | number[];
  /** channels to change */
  channel?: string | number | number[];
  /** gamma of red */
  red?: number;
  /** gamma of green */
  green?: number;
  /** gamma of blue */
  blue?: number;
}

interface GaussianBlurOptions {
  /** radius and sigma, such as 0x2 */
  geometry?: string | number | number[];
  /** pixels that the blur reaches; 0, the default, is as far as it matters */
  radius?: number;
  /** standard deviation in pixels, by default 1 */
  sigma?: number;
  /** channels to blur */
  channel?: string | number | number[];
}

interface GetPixelOptions {
  /** the pixel's place, such as +10+5 */
  geometry?: string | number | number[];
  /** its column */
  x?: number;
  /** its row */
  y?: number;
  /** the channels to give */
  channel?: string | number | number[];
  /** whether values run to 1 and not to 65535 */
  normalize?: boolean;
}

interface GetPixelsOptions {
  /** the rectangle; by default the first row */
  geometry?: string | number | number[];
  /** its width */
  width?: number;
  /** its height */
  height?: number;
  /** its first column */
  x?: number;
  /** its first row */
  y?: number;
  /** the samples of a pixel, in letters of RGBAOCYMKIP; by default the image's own */
  map?: string | number | number[];
  /** whether a list's values run to 1 and not to 65535 */
  normalize?: boolean;
  /** the kind of array to give in place of a list */
  storage?: Keyword<'Byte' | 'Short' | 'Int' | 'Float' | 'Double'>;
}

interface GrayscaleOptions {
  /** how a colour comes to a level, by default the image's intensity */
  method?: Keyword<'Rec709Luma' | 'Rec709Luminance' | 'Rec601Luma' | 'Rec601Luminance' | 'Average' | 'Brightness' | 'Lightness' | 'MS' | 'RMS'>;
}

interface HaldClutOptions {
  /** the Hald image: a square whose side is a cube, such as 64 or 512 */
  image?: Magick;
  /** channels to change; alpha comes from the table's if it is named */
  channel?: string | number | number[];
}

interface HoughLineOptions {
  /** width, height and threshold, such as 9x9+100 */
  geometry?: string | number | number[];
  /** degrees within which only the best line counts; by default 5 */
  width?: number;
  /** pixels within which only the best line counts; by default the width */
  height?: number;
  /** pixels that a line needs; by default 40, and 0 is a quarter of the longer side */
  threshold?: number;
}

interface IdentifyOptions {
  /** where to write: a file's name, a Path, a stream or a Writer; - is standard output */
  file?: string | number | number[] | object;
  /** distance in pixels at which to measure texture, or 0 not to */
  features?: number;
  /** whether to add moments and the perceptual hash */
  moments?: boolean;
  /** whether to give the number of colours even above 1024 */
  unique?: boolean;
}

interface ImplodeOptions {
  /** strength, usually from -1 to 1 */
  amount?: number;
  /** how a colour between pixels is found; by default the image's own setting */
  interpolate?: Keyword<'Bilinear' | 'Integer' | 'Nearest' | 'Average' | 'Average9' | 'Average16' | 'Blend' | 'Mesh' | 'Catrom' | 'Spline' | 'Background'>;
}

interface InterpolativeResizeOptions {
  /** size to fit, such as 640x480, 50% or 400x400^ */
  geometry?: string | number | number[];
  /** exact width in pixels */
  width?: number;
  /** exact height in pixels */
  height?: number;
  /** how a colour is found between pixel centres */
  interpolate?: Keyword<'Bilinear' | 'Integer' | 'Nearest' | 'Average' | 'Average9' | 'Average16' | 'Blend' | 'Mesh' | 'Catrom' | 'Spline' | 'Background'>;
}

interface InverseFourierTransformOptions {
  /** whether the frames are magnitude and phase, rather than real and imaginary parts */
  magnitude?: boolean;
}

interface KmeansOptions {
  /** colors x iterations + tolerance */
  geometry?: string | number | number[];
  /** number of clusters */
  colors?: number;
  /** most rounds; by default 300 */
  iterations?: number;
  /** share of the squared error that a round must remove for another to follow; by default 0.0001 */
  tolerance?: number;
}

interface KuwaharaOptions {
  /** radius and sigma, such as 3 or 3x1.5 */
  geometry?: string | number | number[];
  /** pixels that each square reaches, by default 1 */
  radius?: number;
  /** deviation of the blur that comes first; by default the radius less 0.5 */
  sigma?: number;
  /** channels to filter */
  channel?: string | number | number[];
}

interface LabelOptions {
  /** the text, with % escapes; the empty text removes it */
  label?: string;
}

interface LayersOptions {
  /** what to do */
  method?: Keyword<'Coalesce' | 'CompareAny' | 'CompareClear' | 'CompareOverlay' | 'Dispose' | 'Optimize' | 'OptimizeFrame' | 'OptimizePlus' | 'OptimizeTransparency' | 'RemoveDups' | 'RemoveZero' | 'Composite' | 'Merge' | 'Flatten' | 'Mosaic' | 'TrimBounds'>;
  /** how Composite, Merge, Flatten and Mosaic lay one frame on another */
  compose?: Keyword<'Over' | 'In' | 'Out' | 'Atop' | 'Xor' | 'Src' | 'Copy' | 'Dst' | 'DstOver' | 'DstIn' | 'DstOut' | 'DstAtop' | 'Clear' | 'Plus' | 'MinusDst' | 'MinusSrc' | 'ModulusAdd' | 'ModulusSubtract' | 'DivideDst' | 'DivideSrc' | 'Multiply' | 'Screen' | 'Difference' | 'Exclusion' | 'Darken' | 'Lighten' | 'DarkenIntensity' | 'LightenIntensity' | 'Overlay' | 'HardLight' | 'SoftLight' | 'PegtopLight' | 'LinearLight' | 'VividLight' | 'PinLight' | 'HardMix' | 'ColorDodge' | 'ColorBurn' | 'LinearDodge' | 'LinearBurn' | 'SoftDodge' | 'SoftBurn' | 'Reflect' | 'Freeze' | 'Stamp' | 'Interpolate' | 'Negate' | 'Bumpmap' | 'Hue' | 'Saturate' | 'Luminize' | 'Colorize' | 'CopyRed' | 'CopyGreen' | 'CopyBlue' | 'CopyCyan' | 'CopyMagenta' | 'CopyYellow' | 'CopyBlack' | 'CopyAlpha' | 'Stereo' | 'ChangeMask' | 'Dissolve' | 'Blend' | 'Mathematics' | 'Modulate' | 'Threshold' | 'Displace' | 'Distort' | 'Blur'>;
  /** the dither attribute to leave on the result, for writing it with few colours */
  dither?: boolean;
  /** for Composite, the frames to lay on top; by default those after a null: image */
  image?: Magick;
  /** for Composite, their offset, such as +10+20 */
  geometry?: string | number | number[];
  /** for Composite, the side or corner that the offset counts from */
  gravity?: Keyword<'NorthWest' | 'North' | 'NorthEast' | 'West' | 'Center' | 'East' | 'SouthWest' | 'South' | 'SouthEast'>;
}

interface LevelOptions {
  /** black,white,gamma; a lone number is taken off both ends */
  levels?: string | number | number[];
  level?: string | number | number[];
  /** level that becomes black */
  blackPoint?: string | number | number[];
  'black-point'?: string | number | number[];
  /** level that becomes white */
  whitePoint?: string | number | number[];
  'white-point'?: string | number | number[];
  /** above 1 lightens the mid-tones */
  gamma?: number;
  /** channels to change */
  channel?: string | number | number[];
}

interface LevelColorsOptions {
  /** turn black and white into the colours instead */
  invert?: boolean;
  /** colour at the dark end */
  blackPoint?: string | number | number[];
  'black-point'?: string | number | number[];
  /** colour at the light end */
  whitePoint?: string | number | number[];
  'white-point'?: string | number | number[];
  /** channels to change */
  channel?: string | number | number[];
}

interface LevelizeOptions {
  /** black,white,gamma; a lone number is taken off both ends */
  levels?: string | number | number[];
  /** level that black becomes */
  blackPoint?: string | number | number[];
  'black-point'?: string | number | number[];
  /** level that white becomes */
  whitePoint?: string | number | number[];
  'white-point'?: string | number | number[];
  /** above 1 darkens the mid-tones */
  gamma?: number;
  /** channels to change */
  channel?: string | number | number[];
}

interface LinearStretchOptions {
  /** darkest x lightest pixels to clip, as counts or percentages */
  levels?: string | number | number[];
  /** pixels to make black */
  blackPoint?: string | number | number[];
  'black-point'?: string | number | number[];
  /** pixels to make white */
  whitePoint?: string | number | number[];
  'white-point'?: string | number | number[];
}

interface LiquidRescaleOptions {
  /** size to fit, such as 640x480, 50% or 400x400^ */
  geometry?: string | number | number[];
  /** exact width in pixels */
  width?: number;
  /** exact height in pixels */
  height?: number;
  /** most pixels that a seam steps aside in each row; 0 keeps it straight */
  deltaX?: number;
  'delta-x'?: number;
  /** how much a seam resists stepping aside */
  rigidity?: number;
}

interface MagickToMimeOptions {
  /** the format's name */
  format?: string;
}

interface MaskOptions {
  /** the mask; with none, it is removed */
  mask?: Magick;
}

interface MatteFloodfillOptions {
  /** pixel to start from, such as +20+15 */
  geometry?: string | number | number[];
  /** its column */
  x?: number;
  /** its row */
  y?: number;
  /** alpha that the area gets, where 0 is transparent */
  opacity?: string | number | number[];
  matte?: string | number | number[];
  /** colour that stops the flood */
  bordercolor?: string | number | number[];
  /** how far a colour may be off; by default the image's own setting */
  fuzz?: string | number | number[];
  /** flood through the colours that do not match; true by default with a bordercolor */
  invert?: boolean;
}

interface MeanShiftOptions {
  /** width, height and distance, such as 7x7+10% */
  geometry?: string | number | number[];
  /** width of the window; by default its height, or 5 */
  width?: number;
  /** height of the window; by default its width */
  height?: number;
  /** how far apart two colours of one cluster may be, by default 10% */
  distance?: string | number | number[];
}

interface MedianFilterOptions {
  /** size of the window, such as 3x3 */
  geometry?: string | number | number[];
  /** width of the window; by default its height, or 5 */
  width?: number;
  /** height of the window; by default its width */
  height?: number;
  /** channels to filter */
  channel?: string | number | number[];
}

interface ModeOptions {
  /** size of the window, such as 3x3 */
  geometry?: string | number | number[];
  /** width of the window; by default its height, or 5 */
  width?: number;
  /** height of the window; by default its width */
  height?: number;
  /** channels to filter */
  channel?: string | number | number[];
}

interface ModulateOptions {
  /** lightness,saturation,hue */
  factor?: string | number | number[];
  /** turn of the hue: 0 and 200 are half a turn */
  hue?: number;
  /** percentage of the saturation */
  saturation?: number;
  /** percentage of the whiteness */
  whiteness?: number;
  /** percentage of the brightness */
  brightness?: number;
  /** percentage of the lightness */
  lightness?: number;
  /** percentage of the blackness */
  blackness?: number;
}

interface MontageOptions {
  /** size that each picture is fitted to, and the space on each side of it; by default 120x120+4+3> */
  geometry?: string | number | number[];
  /** columns and rows on a page, such as 4x3, 4x or x3, and a margin at the left, top and bottom */
  tile?: string | number | number[];
  /** defaults for the frame, shadow, geometry and gravity */
  mode?: Keyword<'Frame' | 'Unframe' | 'Concatenate'>;
  /** where a picture lies in its tile; by default the centre, or the top if the geometry has no size */
  gravity?: Keyword<'NorthWest' | 'North' | 'NorthEast' | 'West' | 'Center' | 'East' | 'SouthWest' | 'South' | 'SouthEast'>;
  /** text under each picture, such as %f; by default its label attribute */
  label?: string;
  /** text at the top of each page */
  title?: string;
  /** thickness of each tile's frame, then its outer and inner bevel, such as 6x6+2+2 */
  frame?: string | number | number[];
  /** colour of the frames */
  mattecolor?: string | number | number[];
  /** thickness of a plain border around each picture that has no frame */
  borderwidth?: number;
  border?: number;
  /** colour of borders, and of the ground inside frames */
  bordercolor?: string | number | number[];
  /** whether tiles cast a shadow */
  shadow?: boolean;
  /** colour of the page */
  background?: string | number | number[];
  /** picture, or the name of one, that is repeated over the page */
  texture?: Magick;
  /** how each picture is laid on its ground */
  compose?: Keyword<'Over' | 'In' | 'Out' | 'Atop' | 'Xor' | 'Src' | 'Copy' | 'Dst' | 'DstOver' | 'DstIn' | 'DstOut' | 'DstAtop' | 'Clear' | 'Plus' | 'MinusDst' | 'MinusSrc' | 'ModulusAdd' | 'ModulusSubtract' | 'DivideDst' | 'DivideSrc' | 'Multiply' | 'Screen' | 'Difference' | 'Exclusion' | 'Darken' | 'Lighten' | 'DarkenIntensity' | 'LightenIntensity' | 'Overlay' | 'HardLight' | 'SoftLight' | 'PegtopLight' | 'LinearLight' | 'VividLight' | 'PinLight' | 'HardMix' | 'ColorDodge' | 'ColorBurn' | 'LinearDodge' | 'LinearBurn' | 'SoftDodge' | 'SoftBurn' | 'Reflect' | 'Freeze' | 'Stamp' | 'Interpolate' | 'Negate' | 'Bumpmap' | 'Hue' | 'Saturate' | 'Luminize' | 'Colorize' | 'CopyRed' | 'CopyGreen' | 'CopyBlue' | 'CopyCyan' | 'CopyMagenta' | 'CopyYellow' | 'CopyBlack' | 'CopyAlpha' | 'Stereo' | 'ChangeMask' | 'Dissolve' | 'Blend' | 'Mathematics' | 'Modulate' | 'Threshold' | 'Displace' | 'Distort' | 'Blur'>;
  /** filter that pictures are resized through */
  filter?: Keyword<'Point' | 'Box' | 'Triangle' | 'Hermite' | 'Hann' | 'Hamming' | 'Blackman' | 'Gaussian' | 'Quadratic' | 'Cubic' | 'Catrom' | 'Mitchell' | 'Jinc' | 'Sinc' | 'SincFast' | 'Kaiser' | 'Welch' | 'Parzen' | 'Bohman' | 'Bartlett' | 'Lagrange' | 'Lanczos' | 'LanczosSharp' | 'Lanczos2' | 'Lanczos2Sharp' | 'Robidoux' | 'RobidouxSharp' | 'Cosine' | 'Spline' | 'LanczosRadius' | 'CubicSpline' | 'MagicKernelSharp2013' | 'MagicKernelSharp2021'>;
  /** font of the labels and the title */
  font?: string;
  /** size of the labels; the title has twice that */
  pointsize?: number;
  /** colour of the text */
  fill?: string | number | number[];
  pen?: string | number | number[];
  /** colour of its outline */
  stroke?: string | number | number[];
  /** colour to make transparent on the finished page */
  transparent?: string | number | number[];
  /** the filename attribute of the result */
  filename?: string;
}

interface MorphOptions {
  /** how many frames go in between */
  frames?: number;
}

interface MorphologyOptions {
  /** a named kernel, a size with values, or a list of them */
  kernel?: string | number | number[];
  /** channels to change; by default alpha too, unless the method subtracts or measures */
  channel?: string | number | number[];
  /** what to do with the kernel */
  method?: Keyword<'Convolve' | 'Correlate' | 'Erode' | 'Dilate' | 'Open' | 'Close' | 'Smooth' | 'ErodeIntensity' | 'DilateIntensity' | 'OpenIntensity' | 'CloseIntensity' | 'EdgeIn' | 'EdgeOut' | 'Edge' | 'TopHat' | 'BottomHat' | 'HitAndMiss' | 'Thinning' | 'Thicken' | 'Distance' | 'IterativeDistance' | 'Voronoi'>;
  /** how often to repeat; -1 for until nothing changes */
  iterations?: number;
}

interface MosaicOptions {
  /** colour of the canvas */
  background?: string | number | number[];
}

interface MotionBlurOptions {
  /** radius, sigma and angle, such as 0x8+30 */
  geometry?: string | number | number[];
  /** half the length of the trail; 0, the default, is as far as it matters */
  radius?: number;
  /** standard deviation in pixels, by default 1 */
  sigma?: number;
  /** direction of the motion, in degrees clockwise from the right; by default 0 */
  angle?: number;
  /** channels to blur */
  channel?: string | number | number[];
}

interface NegateOptions {
  /** invert only the pixels that are grey */
  gray?: boolean;
  /** channels to invert */
  channel?: string | number | number[];
}

interface NormalizeOptions {
  /** channels to stretch, each by itself; by default the colours together */
  channel?: string | number | number[];
}

interface OilPaintOptions {
  /** pixels to each side that are counted; 0 leaves that to sigma */
  radius?: number;
  /** without a radius, count as far as a Gaussian of this deviation reaches */
  sigma?: number;
}

interface OpaqueOptions {
  /** colour to replace */
  color?: string | number | number[];
  /** colour to put in its place */
  fill?: string | number | number[];
  pen?: string | number | number[];
  /** how far a colour may be off; by default the image's own setting */
  fuzz?: string | number | number[];
  /** channels to change; by default all */
  channel?: string | number | number[];
  /** replace all other colours instead */
  invert?: boolean;
}

interface OrderedDitherOptions {
  /** pattern, then the levels of all channels or of each, such as o8x8,8,8,4; 0 spares a channel */
  threshold?: string | number | number[];
  /** channels to change; by default not alpha */
  channel?: string | number | number[];
}

interface PerceptibleOptions {
  /** the least size of a sample */
  epsilon?: string | number | number[];
  /** channels to change */
  channel?: string | number | number[];
}

interface PolaroidOptions {
  /** text under the picture, with % escapes; by default the image's caption */
  caption?: string;
  /** degrees clockwise */
  angle?: number;
  /** the caption's font */
  font?: string;
  /** colour of the letters' outline */
  stroke?: string | number | number[];
  /** colour of the letters */
  fill?: string | number | number[];
  /** width of the outline */
  strokewidth?: number;
  /** the caption's size in points */
  pointsize?: number;
  /** where the caption's lines stand */
  gravity?: Keyword<'NorthWest' | 'North' | 'NorthEast' | 'West' | 'Center' | 'East' | 'SouthWest' | 'South' | 'SouthEast'>;
  /** colour of the shadow */
  background?: string | number | number[];
  /** how a colour between pixels is found when the print is curled */
  interpolate?: Keyword<'Bilinear' | 'Integer' | 'Nearest' | 'Average' | 'Average9' | 'Average16' | 'Blend' | 'Mesh' | 'Catrom' | 'Spline' | 'Background'>;
}

interface PolyOptions {
  /** a weight and a power for each frame, and then perhaps a constant */
  terms?: string | number | number[];
  /** channels to sum */
  channel?: string | number | number[];
}

interface PosterizeOptions {
  /** levels in each channel */
  levels?: number;
  /** spread each pixel's error over its neighbours */
  dither?: boolean;
}

interface PreviewOptions {
  /** the effect; by default the preview attribute */
  preview?: Keyword<'Rotate' | 'Shear' | 'Roll' | 'Hue' | 'Saturation' | 'Brightness' | 'Gamma' | 'Spiff' | 'Dull' | 'Grayscale' | 'Quantize' | 'Despeckle' | 'ReduceNoise' | 'AddNoise' | 'Sharpen' | 'Blur' | 'Threshold' | 'EdgeDetect' | 'Spread' | 'Solarize' | 'Shade' | 'Raise' | 'Segment' | 'Swirl' | 'Implode' | 'Wave' | 'OilPaint' | 'Charcoal' | 'JPEG'>;
}

interface ProfileOptions {
  /** a file to add; or, with a profile, its kind: icc, exif, xmp, iptc, 8bim, or to remove several a list such as '!icc,*' */
  name?: string | number | number[] | object;
  /** the bytes or the file to add, or '' to remove */
  profile?: string | number | number[] | object;
  /** what to do about colours that the new profile lacks; it becomes the image's */
  renderingIntent?: Keyword<'Perceptual' | 'Relative' | 'Saturation' | 'Absolute'>;
  'rendering-intent'?: Keyword<'Perceptual' | 'Relative' | 'Saturation' | 'Absolute'>;
  /** whether to map the old profile's black to the new one's; it becomes the image's */
  blackPointCompensation?: boolean;
  'black-point-compensation'?: boolean;
}

interface QuantizeOptions {
  /** most colours in the result */
  colors?: number;
  /** bits of each channel that tell colours apart; 0 is as many as help */
  treedepth?: number;
  /** space in which colours are compared; a grey one makes the picture grey */
  colorspace?: Keyword<'sRGB' | 'Gray' | 'CMYK' | 'RGB' | 'LinearGray' | 'Rec601Luma' | 'Adobe98' | 'DisplayP3' | 'ProPhoto' | 'CMY' | 'Log' | 'HCL' | 'HCLp' | 'HSB' | 'HSI' | 'HSL' | 'HSV' | 'HWB' | 'XYZ' | 'xyY' | 'LMS' | 'Lab' | 'LCHab' | 'Luv' | 'LCHuv' | 'Oklab' | 'Oklch' | 'Jzazbz' | 'OHTA' | 'YCbCr' | 'Rec601YCbCr' | 'Rec709YCbCr' | 'YCC' | 'YDbDr' | 'YIQ' | 'YPbPr' | 'YUV'>;
  /** whether or how to dither; by default the image's own setting */
  dither?: Keyword<'None' | 'Default' | 'FloydSteinberg' | 'Riemersma'>;
  /** set the attributes error, mean-error and maximum-error, as Difference does */
  measure?: boolean;
  measureError?: boolean;
  'measure-error'?: boolean;
  /** choose one palette for all the frames */
  global?: boolean;
  globalColormap?: boolean;
  'global-colormap'?: boolean;
  /** colour that fully transparent pixels hide; by default the image's own setting */
  transparentColor?: string | number | number[];
  'transparent-color'?: string | number | number[];
  /** how to dither, unless dither is false */
  ditherMethod?: Keyword<'None' | 'Default' | 'FloydSteinberg' | 'Riemersma'>;
  'dither-method'?: Keyword<'None' | 'Default' | 'FloydSteinberg' | 'Riemersma'>;
}

interface QueryColorOptions {
  /** colours; with none, it gives every colour's name */
  colors?: string | (string | number)[];
}

interface QueryColornameOptions {
  /** colours */
  colors?: string | (string | number)[];
}

interface QueryFontOptions {
  /** fonts' names or files; with none, it gives every font's name */
  fonts?: string | (string | number)[];
}

interface QueryFontMetricsOptions {
  /** the text, with % escapes and \n */
  text?: string;
  /** a font's file or name */
  font?: string;
  /** size in points */
  pointsize?: number;
  /** pixels in an inch of 72 points */
  density?: string | number | number[];
  /** a font family */
  family?: string;
  /** upright or leaning */
  style?: Keyword<'Normal' | 'Italic' | 'Oblique' | 'Any'>;
  /** narrow or wide */
  stretch?: Keyword<'UltraCondensed' | 'ExtraCondensed' | 'Condensed' | 'SemiCondensed' | 'Normal' | 'SemiExpanded' | 'Expanded' | 'ExtraExpanded' | 'UltraExpanded' | 'Any'>;
  /** 1 to 1000, or a name such as Bold */
  weight?: string | number | number[];
  /** Unicode or UTF-8, which a script's texts always are */
  encoding?: string;
  /** pixels that are added between letters */
  kerning?: number;
  /** width of a space in pixels */
  interwordSpacing?: number;
  'interword-spacing'?: number;
  /** direction of the lines */
  direction?: Keyword<'LeftToRight' | 'RightToLeft'>;
}

interface QueryFormatOptions {
  /** formats; with none, it gives every format's name */
  formats?: string | (string | number)[];
}

interface QueryMultilineFontMetricsOptions {
  /** the text, with % escapes and \n */
  text?: string;
  /** a font's file or name */
  font?: string;
  /** size in points */
  pointsize?: number;
  /** pixels in an inch of 72 points */
  density?: string | number | number[];
  /** a font family */
  family?: string;
  /** upright or leaning */
  style?: Keyword<'Normal' | 'Italic' | 'Oblique' | 'Any'>;
  /** narrow or wide */
  stretch?: Keyword<'UltraCondensed' | 'ExtraCondensed' | 'Condensed' | 'SemiCondensed' | 'Normal' | 'SemiExpanded' | 'Expanded' | 'ExtraExpanded' | 'UltraExpanded' | 'Any'>;
  /** 1 to 1000, or a name such as Bold */
  weight?: string | number | number[];
  /** Unicode or UTF-8, which a script's texts always are */
  encoding?: string;
  /** pixels that are added between letters */
  kerning?: number;
  /** width of a space in pixels */
  interwordSpacing?: number;
  'interword-spacing'?: number;
  /** direction of the lines */
  direction?: Keyword<'LeftToRight' | 'RightToLeft'>;
  /** pixels that are added between lines */
  interlineSpacing?: number;
  'interline-spacing'?: number;
}

interface QueryOptionOptions {
  /** names; with none, it gives every name that takes keywords */
  names?: string | (string | number)[];
}

interface RaiseOptions {
  /** thickness of the edges, such as 6 or 6x4 */
  geometry?: string | number | number[];
  /** thickness at the sides */
  width?: number;
  /** thickness at the top and the bottom */
  height?: number;
  /** whether the button is raised, and not pressed */
  raise?: boolean;
}

interface RandomThresholdOptions {
  /** level below which a sample is always emptied */
  low?: string | number | number[];
  /** level above which a sample is always filled */
  high?: string | number | number[];
  /** channels to change; by default not alpha */
  channel?: string | number | number[];
}

interface RangeThresholdOptions {
  /** the four levels in order, such as 20,35,60,80% */
  geometry?: string | number | number[];
  /** level up to which all is black */
  lowBlack?: string | number | number[];
  'low-black'?: string | number | number[];
  /** level from which all is white */
  lowWhite?: string | number | number[];
  'low-white'?: string | number | number[];
  /** level up to which all is white */
  highWhite?: string | number | number[];
  'high-white'?: string | number | number[];
  /** level from which all is black again */
  highBlack?: string | number | number[];
  'high-black'?: string | number | number[];
  /** channels to judge one by one */
  channel?: string | number | number[];
}

interface ReduceNoiseOptions {
  /** size of the window, such as 3x3 */
  geometry?: string | number | number[];
  /** width of the window; by default its height, or 5 */
  width?: number;
  /** height of the window; by default its width */
  height?: number;
  /** channels to filter */
  channel?: string | number | number[];
}

interface RemapOptions {
  /** picture whose colours are used */
  image?: Magick;
  /** whether or how to dither; by default the image's own setting */
  ditherMethod?: Keyword<'None' | 'Default' | 'FloydSteinberg' | 'Riemersma'>;
  'dither-method'?: Keyword<'None' | 'Default' | 'FloydSteinberg' | 'Riemersma'>;
  dither?: Keyword<'None' | 'Default' | 'FloydSteinberg' | 'Riemersma'>;
}

interface ResampleOptions {
  /** new density, such as 150 or 300x150 */
  density?: string | number | number[];
  /** new density across */
  x?: number;
  /** new density down */
  y?: number;
  /** how neighbouring pixels are weighted */
  filter?: Keyword<'Point' | 'Box' | 'Triangle' | 'Hermite' | 'Hann' | 'Hamming' | 'Blackman' | 'Gaussian' | 'Quadratic' | 'Cubic' | 'Catrom' | 'Mitchell' | 'Jinc' | 'Sinc' | 'SincFast' | 'Kaiser' | 'Welch' | 'Parzen' | 'Bohman' | 'Bartlett' | 'Lagrange' | 'Lanczos' | 'LanczosSharp' | 'Lanczos2' | 'Lanczos2Sharp' | 'Robidoux' | 'RobidouxSharp' | 'Cosine' | 'Spline' | 'LanczosRadius' | 'CubicSpline' | 'MagicKernelSharp2013' | 'MagicKernelSharp2021'>;
  /** distance in pixels at which the filter is cut off */
  support?: number;
  /** stretch of the filter: above 1 softens, below 1 sharpens */
  blur?: number;
}

interface ResizeOptions {
  /** size to fit, such as 640x480, 50% or 400x400^ */
  geometry?: string | number | number[];
  /** exact width in pixels */
  width?: number;
  /** exact height in pixels */
  height?: number;
  /** how neighbouring pixels are weighted */
  filter?: Keyword<'Point' | 'Box' | 'Triangle' | 'Hermite' | 'Hann' | 'Hamming' | 'Blackman' | 'Gaussian' | 'Quadratic' | 'Cubic' | 'Catrom' | 'Mitchell' | 'Jinc' | 'Sinc' | 'SincFast' | 'Kaiser' | 'Welch' | 'Parzen' | 'Bohman' | 'Bartlett' | 'Lagrange' | 'Lanczos' | 'LanczosSharp' | 'Lanczos2' | 'Lanczos2Sharp' | 'Robidoux' | 'RobidouxSharp' | 'Cosine' | 'Spline' | 'LanczosRadius' | 'CubicSpline' | 'MagicKernelSharp2013' | 'MagicKernelSharp2021'>;
  /** distance in pixels at which the filter is cut off */
  support?: number;
  /** stretch of the filter: above 1 softens, below 1 sharpens */
  blur?: number;
}

interface RollOptions {
  /** the shift, such as +20-10 or +50%+0 */
  geometry?: string | number | number[];
  /** pixels to the right */
  x?: number;
  /** pixels down */
  y?: number;
}

interface RotateOptions {
  /** angle, clockwise */
  degrees?: number;
  /** colour of the corners */
  background?: string | number | number[];
  color?: string | number | number[];
}

interface RotationalBlurOptions {
  /** the angle */
  geometry?: string | number | number[];
  /** degrees of the whole turn */
  angle?: number;
  /** channels to blur */
  channel?: string | number | number[];
}

interface RowsOptions {
  /** the samples of a pixel, in letters of RGBAOCYMKIP; by default the image's own */
  map?: string | number | number[];
}

interface SampleOptions {
  /** size to fit, such as 640x480, 50% or 400x400^ */
  geometry?: string | number | number[];
  /** exact width in pixels */
  width?: number;
  /** exact height in pixels */
  height?: number;
}

interface ScaleOptions {
  /** size to fit, such as 640x480, 50% or 400x400^ */
  geometry?: string | number | number[];
  /** exact width in pixels */
  width?: number;
  /** exact height in pixels */
  height?: number;
}

interface SegmentOptions {
  /** CLUSTER-THRESHOLDxSMOOTHING-THRESHOLD */
  geometry?: string | number | number[];
  /** percentage of the pixels within peaks that a class must hold; by default 1 */
  clusterThreshold?: number;
  'cluster-threshold'?: number;
  cluster?: number;
  /** second derivative of a histogram below which it is noise; by default 1.5 */
  smoothingThreshold?: number;
  'smoothing-threshold'?: number;
  smooth?: number;
  /** colour space to find the classes in; by default the image's own */
  colorspace?: Keyword<'sRGB' | 'Gray' | 'CMYK' | 'RGB' | 'LinearGray' | 'Rec601Luma' | 'Adobe98' | 'DisplayP3' | 'ProPhoto' | 'CMY' | 'Log' | 'HCL' | 'HCLp' | 'HSB' | 'HSI' | 'HSL' | 'HSV' | 'HWB' | 'XYZ' | 'xyY' | 'LMS' | 'Lab' | 'LCHab' | 'Luv' | 'LCHuv' | 'Oklab' | 'Oklch' | 'Jzazbz' | 'OHTA' | 'YCbCr' | 'Rec601YCbCr' | 'Rec709YCbCr' | 'YCC' | 'YDbDr' | 'YIQ' | 'YPbPr' | 'YUV'>;
  /** whether to list the classes on standard output */
  verbose?: boolean;
}

interface SelectiveBlurOptions {
  /** radius, sigma and threshold, such as 0x2+10% */
  geometry?: string | number | number[];
  /** pixels that the blur reaches; 0, the default, is as far as it matters */
  radius?: number;
  /** standard deviation in pixels, by default 1 */
  sigma?: number;
  /** difference in brightness from which a neighbour is left out; by default 0, which leaves out all */
  threshold?: string | number | number[];
  /** channels to blur */
  channel?: string | number | number[];
}

interface SeparateOptions {
  /** channels to take out, by default the colours */
  channel?: string | number | number[];
  layer?: string | number | number[];
}

interface SepiaToneOptions {
  /** extent of the toning */
  threshold?: string | number | number[];
}

interface SetPixelOptions {
  /** the pixel's place, such as +10+5 */
  geometry?: string | number | number[];
  /** its column */
  x?: number;
  /** its row */
  y?: number;
  /** a colour, or a value for each channel in turn */
  color?: string | number | number[];
  /** the channels to change */
  channel?: string | number | number[];
  /** whether values run to 1 and not to 65535 */
  normalize?: boolean;
}

interface SetPixelsOptions {
  /** the rectangle; by default the first row */
  geometry?: string | number | number[];
  /** its width */
  width?: number;
  /** its height */
  height?: number;
  /** its first column */
  x?: number;
  /** its first row */
  y?: number;
  /** the samples of a pixel, in letters of RGBAOCYMKIP; by default the image's own */
  map?: string | number | number[];
  /** numbers from 0 to 1, or an array of unsigned bytes, shorts or ints */
  pixels?: number[] | Samples;
  color?: number[] | Samples;
}

interface ShadeOptions {
  /** azimuth and elevation, such as 120x35 */
  geometry?: string | number | number[];
  /** degrees from the left, clockwise, to where the light is; by default 0 */
  azimuth?: number;
  /** degrees of the light above the picture's plane; by default 0 */
  elevation?: number;
  /** whether to show the light alone, without the colours */
  gray?: boolean;
}

interface ShadowOptions {
  /** opacity, sigma and offset, such as 80x3+5+5; an offset that it leaves out is +4+4 */
  geometry?: string | number | number[];
  /** opacity in percent, by default 80 */
  alpha?: number;
  opacity?: number;
  /** softness in pixels, by default 1 */
  sigma?: number;
  /** pixels that the shadow falls to the right */
  x?: number;
  /** pixels that the shadow falls downwards */
  y?: number;
}

interface SharpenOptions {
  /** radius and sigma, such as 0x1 */
  geometry?: string | number | number[];
  /** pixels that the kernel reaches; 0, the default, is as far as it matters */
  radius?: number;
  /** standard deviation in pixels, by default 1 */
  sigma?: number;
  /** channels to sharpen */
  channel?: string | number | number[];
}

interface ShaveOptions {
  /** thickness of the margins, such as 10, 10x5 or 5% */
  geometry?: string | number | number[];
  /** columns to cut off each side */
  width?: number;
  /** rows to cut off the top and the bottom */
  height?: number;
}

interface ShearOptions {
  /** both angles in degrees, such as 20x0 */
  geometry?: string | number | number[];
  /** degrees by which the sides lean to the right */
  x?: number;
  /** degrees by which the rows slope down */
  y?: number;
  /** colour of the corners; the background colour by default */
  fill?: string | number | number[];
  color?: string | number | number[];
}

interface SigmoidalContrastOptions {
  /** contrast x mid-point */
  geometry?: string | number | number[];
  /** steepness: 0 is no change, 3 is typical and 20 is a lot */
  contrast?: number;
  /** level where the curve is steepest, by default 50% */
  midPoint?: string | number | number[];
  'mid-point'?: string | number | number[];
  /** channels to change */
  channel?: string | number | number[];
  /** raise the contrast; false applies the inverse curve */
  sharpen?: boolean;
}

interface SimilarityOptions {
  /** the image to look for */
  image?: Magick;
  /** how to measure the distortion */
  metric?: Keyword<'AE' | 'Fuzz' | 'MAE' | 'MEPP' | 'MSE' | 'NCC' | 'PAE' | 'PHASH' | 'PSNR' | 'RMSE' | 'SSIM' | 'DSSIM'>;
  /** distance within which pixels count as equal, for AE */
  fuzz?: string | number | number[];
}

interface SketchOptions {
  /** radius, sigma and angle, such as 0x10+120 */
  geometry?: string | number | number[];
  /** limit to the length and width of a stroke; 0, the default, leaves it to sigma */
  radius?: number;
  /** length of the strokes, as a deviation in half pixels; by default 1 */
  sigma?: number;
  /** direction of the strokes, in degrees clockwise from the right; by default 0 */
  angle?: number;
}

interface SmushOptions {
  /** top to bottom, and not left to right */
  stack?: boolean;
  /** pixels between frames; below 0 they overlap */
  offset?: number;
}

interface SolarizeOptions {
  /** level above which samples invert */
  geometry?: string | number | number[];
  /** the same, by name */
  threshold?: string | number | number[];
}

interface SparseColorOptions {
  /** for each point x, y and a value from 0 to 1 for each chosen channel */
  points?: string | number | number[];
  /** how colour is spread */
  method?: Keyword<'Barycentric' | 'Bilinear' | 'Shepards' | 'Inverse' | 'Voronoi' | 'Manhattan'>;
  /** gives a warning, since no method reads pixels */
  virtualPixel?: Keyword<'Edge' | 'Background' | 'Transparent' | 'Black' | 'Gray' | 'White' | 'Tile' | 'Mirror' | 'CheckerTile' | 'HorizontalTile' | 'VerticalTile' | 'HorizontalTileEdge' | 'VerticalTileEdge' | 'Dither' | 'Random'>;
  'virtual-pixel'?: Keyword<'Edge' | 'Background' | 'Transparent' | 'Black' | 'Gray' | 'White' | 'Tile' | 'Mirror' | 'CheckerTile' | 'HorizontalTile' | 'VerticalTile' | 'HorizontalTileEdge' | 'VerticalTileEdge' | 'Dither' | 'Random'>;
  /** channels to paint; by default not alpha */
  channel?: string | number | number[];
}

interface SpliceOptions {
  /** columns and rows to put in and where they start, such as 10x0+30+0 */
  geometry?: string | number | number[];
  /** number of columns */
  width?: number;
  /** number of rows */
  height?: number;
  /** offset of the columns */
  x?: number;
  /** offset of the rows */
  y?: number;
  /** the fuzz attribute to leave on the result */
  fuzz?: string | number | number[];
  /** colour of the new pixels */
  background?: string | number | number[];
  /** side or corner that the offsets count from */
  gravity?: Keyword<'NorthWest' | 'North' | 'NorthEast' | 'West' | 'Center' | 'East' | 'SouthWest' | 'South' | 'SouthEast'>;
}

interface SpreadOptions {
  /** pixels that a colour may move each way; 0 stands for 2 */
  radius?: number;
  /** how a colour between pixels is found; by default the image's own setting */
  interpolate?: Keyword<'Bilinear' | 'Integer' | 'Nearest' | 'Average' | 'Average9' | 'Average16' | 'Blend' | 'Mesh' | 'Catrom' | 'Spline' | 'Background'>;
}

interface StatisticOptions {
  /** size of the window, such as 3x3 */
  geometry?: string | number | number[];
  /** width of the window; by default its height, or 5 */
  width?: number;
  /** height of the window; by default its width */
  height?: number;
  /** channels to filter */
  channel?: string | number | number[];
  /** the statistic */
  type?: Keyword<'Median' | 'Mean' | 'Minimum' | 'Maximum' | 'Gradient' | 'Contrast' | 'Mode' | 'Nonpeak' | 'RootMeanSquare' | 'StandardDeviation'>;
}

interface SteganoOptions {
  /** picture to hide */
  image?: Magick;
  /** pixels to skip before the first bit */
  offset?: number;
}

interface StereoOptions {
  /** the right eye's view, of the same size */
  image?: Magick;
  /** pixels to move this picture right */
  x?: number;
  /** pixels to move this picture down */
  y?: number;
}

interface StreamOptions {
  /** takes the row's number and an array of floats from 0 to 1 */
  callback?: ((y: number, samples: Float32Array) => unknown);
  /** the samples of a pixel, in letters of RGBAOCYMKIP; by default the image's own */
  map?: string | number | number[];
}

interface SwirlOptions {
  /** turn at the centre, anticlockwise */
  degrees?: number;
  /** how a colour between pixels is found; by default the image's own setting */
  interpolate?: Keyword<'Bilinear' | 'Integer' | 'Nearest' | 'Average' | 'Average9' | 'Average16' | 'Blend' | 'Mesh' | 'Catrom' | 'Spline' | 'Background'>;
}

interface TextureOptions {
  /** picture to repeat */
  texture?: Magick;
  image?: Magick;
}

interface ThresholdOptions {
  /** level, such as 45% */
  threshold?: string | number | number[];
  /** channels to judge one by one */
  channel?: string | number | number[];
}

interface ThumbnailOptions {
  /** size to fit, such as 640x480, 50% or 400x400^ */
  geometry?: string | number | number[];
  /** exact width in pixels */
  width?: number;
  /** exact height in pixels */
  height?: number;
}

interface TintOptions {
  /** colour of the tint */
  fill?: string | number | number[];
  /** percentage of the colour, or one each for red, green and blue; 100 keeps the brightness */
  blend?: string | number | number[];
  opacity?: string | number | number[];
}

interface TransformOptions {
  /** rectangle to keep, or the size of tiles */
  crop?: string | number | number[];
  /** size to fit, such as 640x480 or 50% */
  geometry?: string | number | number[];
}

interface TransparentOptions {
  /** colour to make transparent */
  color?: string | number | number[];
  /** alpha that it gets, where 0 is transparent */
  opacity?: string | number | number[];
  /** how far a colour may be off; by default the image's own setting */
  fuzz?: string | number | number[];
  /** change all other colours instead */
  invert?: boolean;
}

interface TransparentChromaOptions {
  /** one end of the range */
  low?: string | number | number[];
  /** the other end */
  high?: string | number | number[];
  /** alpha that the pixels get, where 0 is transparent */
  opacity?: string | number | number[];
  /** change all other pixels instead */
  invert?: boolean;
}

interface TrimOptions {
  /** how far a margin's colour may be from its corner's */
  fuzz?: string | number | number[];
}

interface UnsharpMaskOptions {
  /** radius, sigma, gain and threshold, such as 0x1+1.5+0.02 */
  geometry?: string | number | number[];
  /** pixels that the blur reaches; 0, the default, is as far as it matters */
  radius?: number;
  /** standard deviation in pixels, by default 1 */
  sigma?: number;
  /** factor on the difference, by default 1 */
  gain?: number;
  amount?: number;
  /** share of the range that twice the difference must reach, by default 0.05 */
  threshold?: number;
  /** channels to sharpen */
  channel?: string | number | number[];
}

interface VignetteOptions {
  /** radius, sigma and margins, such as 0x20+30+30 or 0x20+5+5% */
  geometry?: string | number | number[];
  /** pixels that the blur reaches; 0, the default, is as far as it matters */
  radius?: number;
  /** softness of the oval's edge in pixels, by default 1 */
  sigma?: number;
  /** pixels between the oval and the left and right sides; by default a tenth of the width */
  x?: number;
  /** pixels between the oval and the top and bottom; by default a tenth of the height */
  y?: number;
  /** colour outside the oval; by default the image's own setting */
  background?: string | number | number[];
}

interface WaveOptions {
  /** amplitude and wavelength, such as 25x150 */
  geometry?: string | number | number[];
  /** pixels that a column moves each way; 25 by default */
  amplitude?: number;
  /** pixels from crest to crest; 150 by default */
  wavelength?: number;
  /** how a colour between pixels is found; by default the image's own setting */
  interpolate?: Keyword<'Bilinear' | 'Integer' | 'Nearest' | 'Average' | 'Average9' | 'Average16' | 'Blend' | 'Mesh' | 'Catrom' | 'Spline' | 'Background'>;
}

interface WaveletDenoiseOptions {
  /** threshold and softness, such as 5% or 5%x0.2 */
  geometry?: string | number | number[];
  /** size of the noise, by default 5% */
  threshold?: string | number | number[];
  /** share of the noise that stays, by default 0 */
  softness?: number;
  /** channels to clean */
  channel?: string | number | number[];
}

interface WhiteThresholdOptions {
  /** one level, or one for each channel in order */
  threshold?: string | number | number[];
  /** channels to change; by default not alpha */
  channel?: string | number | number[];
}

interface Attributes {
  /** Whether PascalCase methods throw too. */
  strict?: boolean;
  [property: `${string}:${string}` | `${string}[${string}]`]: unknown;
  /** Whether several frames go into one file, in formats that can hold them. */
  adjoin?: boolean | null;
  /** The names that may reach beyond plain files: any of pipe, url and indirect, or none. */
  allow?: string | number | number[] | null;
  /** The only formats that may be read or written: their names, or the groups web, generated, delegates and all. */
  allowedFormats?: string | number | number[] | null;
  'allowed-formats'?: string | number | number[] | null;
  /** Whether the image has an alpha channel; setting it adds, drops or changes the channel. */
  alpha?: Keyword<'Set' | 'Activate' | 'Off' | 'Deactivate' | 'OffIfOpaque' | 'Opaque' | 'Transparent' | 'Extract' | 'Copy' | 'Shape' | 'Remove' | 'Background' | 'Associate' | 'Disassociate'> | null;
  /** Whether shapes and text have smooth edges. */
  antialias?: boolean | null;
  /** Whether the first image of the list is an APNG's still picture, which only viewers that cannot animate show. */
  'apng:defaultImage'?: boolean | null;
  'apng:default-image'?: boolean | null;
  /** The most pixels in an image. */
  areaLimit?: string | number | number[] | null;
  'area-limit'?: string | number | number[] | null;
  /** The factor on the noise of AddNoise; for Poisson, more is cleaner. */
  attenuate?: number | null;
  /** The password of an encrypted PDF. */
  authenticate?: string | null;
  /** The colour of new areas, and of what shows through when alpha is dropped. */
  background?: string | number | number[] | null;
  backgroundColor?: string | number | number[] | null;
  'background-color'?: string | number | number[] | null;
  /** Whether a conversion between ICC profiles maps the black of one to the black of the other. */
  blackPointCompensation?: boolean | null;
  'black-point-compensation'?: boolean | null;
  /** The chromaticity of blue, as x,y. */
  bluePrimary?: string | number | number[] | null;
  'blue-primary'?: string | number | number[] | null;
  /** Whether a BMP file of version 3 has alpha in the spare byte of its pixels, where not every program looks. */
  'bmp3:alpha'?: boolean | null;
  /** The version of a BMP file's header: bmp2, bmp3 or bmp4; else it is the oldest that holds the image. */
  'bmp:format'?: string | null;
  /** Asks for a BMP file with pixels of 16 bits: RGB555, RGB565, ARGB1555 or ARGB4444. */
  'bmp:subtype'?: string | null;
  /** The colour of borders. */
  bordercolor?: string | number | number[] | null;
  /** What the colour channels mean; setting it converts the pixels. */
  colorspace?: Keyword<'sRGB' | 'Gray' | 'CMYK' | 'RGB' | 'LinearGray' | 'Rec601Luma' | 'Adobe98' | 'DisplayP3' | 'ProPhoto' | 'CMY' | 'Log' | 'HCL' | 'HCLp' | 'HSB' | 'HSI' | 'HSL' | 'HSV' | 'HWB' | 'XYZ' | 'xyY' | 'LMS' | 'Lab' | 'LCHab' | 'Luv' | 'LCHuv' | 'Oklab' | 'Oklch' | 'Jzazbz' | 'OHTA' | 'YCbCr' | 'Rec601YCbCr' | 'Rec709YCbCr' | 'YCC' | 'YDbDr' | 'YIQ' | 'YPbPr' | 'YUV'> | null;
  /** A remark that is written into the file. */
  comment?: string | null;
  /** What ComplexImages adds to the squared magnitude of a divisor, to keep noise down in deconvolution. */
  'complex:snr'?: number | null;
  /** How an image is combined with what it is placed on. */
  compose?: Keyword<'Over' | 'In' | 'Out' | 'Atop' | 'Xor' | 'Src' | 'Copy' | 'Dst' | 'DstOver' | 'DstIn' | 'DstOut' | 'DstAtop' | 'Clear' | 'Plus' | 'MinusDst' | 'MinusSrc' | 'ModulusAdd' | 'ModulusSubtract' | 'DivideDst' | 'DivideSrc' | 'Multiply' | 'Screen' | 'Difference' | 'Exclusion' | 'Darken' | 'Lighten' | 'DarkenIntensity' | 'LightenIntensity' | 'Overlay' | 'HardLight' | 'SoftLight' | 'PegtopLight' | 'LinearLight' | 'VividLight' | 'PinLight' | 'HardMix' | 'ColorDodge' | 'ColorBurn' | 'LinearDodge' | 'LinearBurn' | 'SoftDodge' | 'SoftBurn' | 'Reflect' | 'Freeze' | 'Stamp' | 'Interpolate' | 'Negate' | 'Bumpmap' | 'Hue' | 'Saturate' | 'Luminize' | 'Colorize' | 'CopyRed' | 'CopyGreen' | 'CopyBlue' | 'CopyCyan' | 'CopyMagenta' | 'CopyYellow' | 'CopyBlack' | 'CopyAlpha' | 'Stereo' | 'ChangeMask' | 'Dissolve' | 'Blend' | 'Mathematics' | 'Modulate' | 'Threshold' | 'Displace' | 'Distort' | 'Blur'> | null;
  /** The numbers of the compose operators that take some, such as 30x70 for Blend. */
  'compose:args'?: string | null;
  /** Whether Composite leaves alone what lies around the picture that it places. */
  'compose:clipToSelf'?: boolean | null;
  'compose:clip-to-self'?: boolean | null;
  /** How to pack samples, in formats that have a choice. */
  compression?: Keyword<'None' | 'RLE' | 'Zip' | 'BZip' | 'LZW' | 'JPEG' | 'Fax' | 'Group4' | 'Lossless' | 'WebP'> | null;
  compress?: Keyword<'None' | 'RLE' | 'Zip' | 'BZip' | 'LZW' | 'JPEG' | 'Fax' | 'Group4' | 'Lossless' | 'WebP'> | null;
  /** The most seconds that connecting to a server may take. */
  connectLimit?: number | null;
  'connect-limit'?: number | null;
  /** The pixels below which ConnectedComponents merges an object into the one that it borders most. */
  'connectedComponents:areaThreshold'?: number | null;
  'connected-components:area-threshold'?: number | null;
  /** Whether ConnectedComponents paints each object in its mean colour instead of its number. */
  'connectedComponents:meanColor'?: boolean | null;
  'connected-components:mean-color'?: boolean | null;
  /** Whether ConnectedComponents lists the objects on standard output. */
  'connectedComponents:verbose'?: boolean | null;
  'connected-components:verbose'?: boolean | null;
  /** The level that is added to the results of a convolution, such as 50%. */
  'convolve:bias'?: string | number | number[] | null;
  bias?: string | number | number[] | null;
  /** How to scale a kernel before convolving: '!' normalises it, and '50%,100%' halves it and adds the picture. */
  'convolve:scale'?: string | number | number[] | null;
  /** The most bytes in one file, also once it is downloaded or decompressed. */
  dataLimit?: string | number | number[] | null;
  'data-limit'?: string | number | number[] | null;
  /** A line under, over or through text. */
  decorate?: Keyword<'None' | 'Underline' | 'Overline' | 'LineThrough'> | null;
  /** How long a frame shows, in hundredths of a second. */
  delay?: number | null;
  /** The formats, or groups of them, that may not be read or written. */
  deniedFormats?: string | number | number[] | null;
  'denied-formats'?: string | number | number[] | null;
  /** Pixels in each unit of length. */
  density?: string | number | number[] | null;
  /** The bits in each sample of a file. */
  depth?: number | null;
  /** The direction of lines of text; by default that of each line's first letter. */
  direction?: Keyword<'LeftToRight' | 'RightToLeft'> | null;
  /** The most bytes in the temporary files of all objects. */
  diskLimit?: string | number | number[] | null;
  'disk-limit'?: string | number | number[] | null;
  /** What becomes of a frame before the next is drawn. */
  dispose?: Keyword<'Undefined' | 'None' | 'Background' | 'Previous'> | null;
  /** How many times larger than usual the result of a distortion is made, for supersampling. */
  'distort:scale'?: number | null;
  /** The part of a distortion to compute, such as 200x100-20+5. What it leaves out stays as it would be. */
  'distort:viewport'?: string | number | number[] | null;
  /** Whether to dither when a format has fewer colours than the image. */
  dither?: boolean | null;
  /** How to dither. */
  ditherMethod?: Keyword<'None' | 'Default' | 'FloydSteinberg' | 'Riemersma'> | null;
  'dither-method'?: Keyword<'None' | 'Default' | 'FloydSteinberg' | 'Riemersma'> | null;
  /** The byte order of raw files. */
  endian?: Keyword<'LSB' | 'MSB'> | null;
  /** The distortion that Compare measured. */
  error?: number | null;
  distortion?: number | null;
  /** The region or size to take from each file that is read, as in brackets after its name. */
  extract?: string | number | number[] | null;
  /** The family of the font of text, or several with commas between them. */
  family?: string | null;
  /** The file that the image came from, and that Write uses when it is given none. */
  filename?: string | null;
  /** The colour that shapes and text are filled with. */
  fill?: string | number | number[] | null;
  pen?: string | number | number[] | null;
  /** The filter that resizing and distorting use when they are given none. */
  filter?: Keyword<'Point' | 'Box' | 'Triangle' | 'Hermite' | 'Hann' | 'Hamming' | 'Blackman' | 'Gaussian' | 'Quadratic' | 'Cubic' | 'Catrom' | 'Mitchell' | 'Jinc' | 'Sinc' | 'SincFast' | 'Kaiser' | 'Welch' | 'Parzen' | 'Bohman' | 'Bartlett' | 'Lagrange' | 'Lanczos' | 'LanczosSharp' | 'Lanczos2' | 'Lanczos2Sharp' | 'Robidoux' | 'RobidouxSharp' | 'Cosine' | 'Spline' | 'LanczosRadius' | 'CubicSpline' | 'MagicKernelSharp2013' | 'MagicKernelSharp2021'> | null;
  /** The stretch of the filter that resizes or distorts: above 1 softens, and below 1 sharpens. */
  'filter:blur'?: number | null;
  /** The same as a number of lobes, for Lanczos and other windowed filters. */
  'filter:lobes'?: number | null;
  /** The sigma of the Gaussian filter, in pixels. */
  'filter:sigma'?: number | null;
  /** The distance in pixels at which that filter is cut off. */
  'filter:support'?: number | null;
  /** The font of text. */
  font?: string | null;
  /** Which Fourier transform divides by the number of pixels. */
  'fourier:normalize'?: Keyword<'Forward' | 'Inverse'> | null;
  /** The most frames in a list. */
  frameLimit?: string | number | number[] | null;
  'frame-limit'?: string | number | number[] | null;
  listLengthLimit?: string | number | number[] | null;
  'list-length-limit'?: string | number | number[] | null;
  /** How far apart two colours may be and still count as equal. */
  fuzz?: string | number | number[] | null;
  /** The exponent that light was encoded with. */
  gamma?: number | null;
  /** Whether a GIF holds the ICC profile. Few viewers apply it there, so by default the pixels become sRGB instead. */
  'gif:keepProfile'?: boolean | null;
  'gif:keep-profile'?: boolean | null;
  /** The degrees clockwise from north that a gradient runs towards, or that a radial one's ellipse is turned by. */
  'gradient:angle'?: number | null;
  /** The part of a gradient that is painted; the rest has its first colour. */
  'gradient:boundingBox'?: string | number | number[] | null;
  'gradient:bounding-box'?: string | number | number[] | null;
  /** The centre of a radial gradient, as x,y. */
  'gradient:center'?: string | number | number[] | null;
  /** The side or corner that a gradient runs towards, unless it has an angle. */
  'gradient:direction'?: Keyword<'NorthWest' | 'North' | 'NorthEast' | 'West' | 'Center' | 'East' | 'SouthWest' | 'South' | 'SouthEast'> | null;
  /** How far a radial gradient reaches, unless it has radii. */
  'gradient:extent'?: Keyword<'Maximum' | 'Minimum' | 'Diagonal' | 'Ellipse'> | null;
  /** The radii of a radial gradient, as x,y. */
  'gradient:radii'?: string | number | number[] | null;
  /** Where a gradient starts and ends, as x1,y1,x2,y2, unless it has an angle or a direction. */
  'gradient:vector'?: string | number | number[] | null;
  /** The side or corner that offsets are measured from. */
  gravity?: Keyword<'NorthWest' | 'North' | 'NorthEast' | 'West' | 'Center' | 'East' | 'SouthWest' | 'South' | 'SouthEast'> | null;
  /** The chromaticity of green, as x,y. */
  greenPrimary?: string | number | number[] | null;
  'green-primary'?: string | number | number[] | null;
  /** The most pixels down an image. */
  heightLimit?: string | number | number[] | null;
  'height-limit'?: string | number | number[] | null;
  /** The colour that Compare lays over the pixels that differ. */
  highlightColor?: string | number | number[] | null;
  'highlight-color'?: string | number | number[] | null;
  'compare:highlightColor'?: string | number | number[] | null;
  'compare:highlight-color'?: string | number | number[] | null;
  /** The size of the chart that histogram: writes. */
  'histogram:size'?: string | number | number[] | null;
  /** Whether histogram: counts each colour in its comment; by default it does for up to 65536 of them. */
  'histogram:uniqueColors'?: boolean | null;
  'histogram:unique-colors'?: boolean | null;
  /** The sizes of the squares that an icon file gets from one picture, as 256,48,32,16; true gives the usual ten. */
  'icon:autoResize'?: string | null;
  'icon:auto-resize'?: string | null;
  /** The pixel that a cursor points with, as +3+5. */
  'icon:hotspot'?: string | number | number[] | null;
  /** What info: writes for each frame, with % escapes. */
  'info:format'?: string | null;
  /** How a colour comes to one grey level. */
  intensity?: Keyword<'Rec709Luma' | 'Rec709Luminance' | 'Rec601Luma' | 'Rec601Luminance' | 'Average' | 'Brightness' | 'Lightness' | 'MS' | 'RMS'> | null;
  /** Whether to write progressive or interlaced files, and the order of samples in raw ones. */
  interlace?: Keyword<'None' | 'Line' | 'Plane' | 'GIF' | 'JPEG' | 'PNG'> | null;
  /** Pixels that are added between lines of text. */
  interlineSpacing?: number | null;
  'interline-spacing'?: number | null;
  /** How a colour is found between pixel centres. */
  interpolate?: Keyword<'Bilinear' | 'Integer' | 'Nearest' | 'Average' | 'Average9' | 'Average16' | 'Blend' | 'Mesh' | 'Catrom' | 'Spline' | 'Background'> | null;
  /** The width of a space in pixels; 0 is the font's own. */
  interwordSpacing?: number | null;
  'interword-spacing'?: number | null;
  /** How many times an animation plays; 0 is for ever. */
  iterations?: number | null;
  loop?: number | null;
  /** Whether a baseline JPEG gets Huffman codes of its own, as it does by default unless memory is short. */
  'jpeg:optimizeCoding'?: boolean | null;
  'jpeg:optimize-coding'?: boolean | null;
  /** Reads a JPEG at 1/2, 1/4 or 1/8 of its size, as far as that leaves at least this size. Resize needs no such hint. */
  'jpeg:size'?: string | number | number[] | null;
  /** The most pixels across a kernel or a neighbourhood. */
  kernelLimit?: string | number | number[] | null;
  'kernel-limit'?: string | number | number[] | null;
  /** Pixels that are added between letters. */
  kerning?: number | null;
  /** A short title. */
  label?: string | null;
  /** The most pixels in all the frames of a list. */
  listAreaLimit?: string | number | number[] | null;
  'list-area-limit'?: string | number | number[] | null;
  /** The colour that Compare lays over the pixels that match. */
  lowlightColor?: string | number | number[] | null;
  'lowlight-color'?: string | number | number[] | null;
  'compare:lowlightColor'?: string | number | number[] | null;
  'compare:lowlight-color'?: string | number | number[] | null;
  /** The image's format; set it to choose the format of a blob, or of a file whose name and content do not say. */
  magick?: string | null;
  /** Gives a warning: the system pages temporary files in and out, so only disk-limit bounds them. */
  mapLimit?: string | number | number[] | null;
  'map-limit'?: string | number | number[] | null;
  /** An image whose brightness says how much of each later change takes effect: none under black, all under white. */
  mask?: Magick | null;
  clipMask?: Magick | null;
  'clip-mask'?: Magick | null;
  writeMask?: Magick | null;
  'write-mask'?: Magick | null;
  /** Whether the image has an alpha channel. */
  matte?: boolean | null;
  /** The colour of frames. */
  mattecolor?: string | number | number[] | null;
  alphaColor?: string | number | number[] | null;
  'alpha-color'?: string | number | number[] | null;
  /** The most bytes in a file that is written; a lossy one gets the best quality that fits, up to any that is set. */
  maxBytes?: string | number | number[] | null;
  'max-bytes'?: string | number | number[] | null;
  'jpeg:extent'?: string | number | number[] | null;
  'webp:targetSize'?: string | number | number[] | null;
  'webp:target-size'?: string | number | number[] | null;
  /** The largest error that the last comparison found, from 0 to 1. */
  maximumError?: number | null;
  'maximum-error'?: number | null;
  /** The mean squared error that the last comparison found, from 0 to 1. */
  meanError?: number | null;
  'mean-error'?: number | null;
  /** The most bytes of the heap that the stored images and files of all objects take; the rest go to temporary files. */
  memoryLimit?: string | number | number[] | null;
  'memory-limit'?: string | number | number[] | null;
  /** The most bytes of metadata in one file, once it is decompressed. */
  metadataLimit?: string | number | number[] | null;
  'metadata-limit'?: string | number | number[] | null;
  /** The space in which Modulate works when its parameters name none. */
  'modulate:colorspace'?: Keyword<'sRGB' | 'Gray' | 'CMYK' | 'RGB' | 'LinearGray' | 'Rec601Luma' | 'Adobe98' | 'DisplayP3' | 'ProPhoto' | 'CMY' | 'Log' | 'HCL' | 'HCLp' | 'HSB' | 'HSI' | 'HSL' | 'HSV' | 'HWB' | 'XYZ' | 'xyY' | 'LMS' | 'Lab' | 'LCHab' | 'Luv' | 'LCHuv' | 'Oklab' | 'Oklch' | 'Jzazbz' | 'OHTA' | 'YCbCr' | 'Rec601YCbCr' | 'Rec709YCbCr' | 'YCC' | 'YDbDr' | 'YIQ' | 'YPbPr' | 'YUV'> | null;
  /** A function of a task, the amount done and the total, which cancels the call by returning false; true prints progress on standard error. */
  monitor?: string | number | number[] | null;
  /** Whether every pixel is black or white; setting it makes them so. */
  monochrome?: boolean | null;
  /** How Morphology merges the results of a list of kernels. With None, each works on the result before it. */
  'morphology:compose'?: Keyword<'Over' | 'In' | 'Out' | 'Atop' | 'Xor' | 'Src' | 'Copy' | 'Dst' | 'DstOver' | 'DstIn' | 'DstOut' | 'DstAtop' | 'Clear' | 'Plus' | 'MinusDst' | 'MinusSrc' | 'ModulusAdd' | 'ModulusSubtract' | 'DivideDst' | 'DivideSrc' | 'Multiply' | 'Screen' | 'Difference' | 'Exclusion' | 'Darken' | 'Lighten' | 'DarkenIntensity' | 'LightenIntensity' | 'Overlay' | 'HardLight' | 'SoftLight' | 'PegtopLight' | 'LinearLight' | 'VividLight' | 'PinLight' | 'HardMix' | 'ColorDodge' | 'ColorBurn' | 'LinearDodge' | 'LinearBurn' | 'SoftDodge' | 'SoftBurn' | 'Reflect' | 'Freeze' | 'Stamp' | 'Interpolate' | 'Negate' | 'Bumpmap' | 'Hue' | 'Saturate' | 'Luminize' | 'Colorize' | 'CopyRed' | 'CopyGreen' | 'CopyBlue' | 'CopyCyan' | 'CopyMagenta' | 'CopyYellow' | 'CopyBlack' | 'CopyAlpha' | 'Stereo' | 'ChangeMask' | 'Dissolve' | 'Blend' | 'Mathematics' | 'Modulate' | 'Threshold' | 'Displace' | 'Distort' | 'Blur'> | null;
  /** The deepest nesting in an expression, a drawing, an SVG or a command's parentheses. */
  nestingLimit?: string | number | number[] | null;
  'nesting-limit'?: string | number | number[] | null;
  /** How the stored pixels must be turned to stand upright. */
  orientation?: Keyword<'Undefined' | 'TopLeft' | 'TopRight' | 'BottomRight' | 'BottomLeft' | 'LeftTop' | 'RightTop' | 'RightBottom' | 'LeftBottom'> | null;
  /** The size of the canvas and the image's offset on it; 0x0+0+0 resets both. */
  page?: string | number | number[] | null;
  /** The image's offset from the left of the canvas. */
  'page.x'?: number | null;
  /** The image's offset from the top of the canvas. */
  'page.y'?: number | null;
  /** The bits in each of a PNG's samples or indexes: 1, 2, 4, 8 or 16. */
  'png:bitDepth'?: number | null;
  'png:bit-depth'?: number | null;
  /** A PNG's colour type: 0 grey, 2 RGB, 3 palette, 4 grey with alpha, or 6 RGBA. The picture is converted to fit. */
  'png:colorType'?: number | null;
  'png:color-type'?: number | null;
  /** The filter of a PNG's lines: 0 none, 1 sub, 2 up, 3 average, 4 Paeth, or 5 the best for each. */
  'png:compressionFilter'?: number | null;
  'png:compression-filter'?: number | null;
  /** The level of zlib for a PNG, from 0 to 9, in place of the one that quality gives. */
  'png:compressionLevel'?: number | null;
  'png:compression-level'?: number | null;
  /** The strategy of zlib for a PNG: 0 default, 1 filtered, or 2 Huffman codes only. */
  'png:compressionStrategy'?: number | null;
  'png:compression-strategy'?: number | null;
  /** Chunks to leave out of a PNG, such as bKGD,tEXt, or all. Those that decide how it looks, iCCP, eXIf and tRNS, stay. */
  'png:excludeChunk'?: string | null;
  'png:exclude-chunk'?: string | null;
  'png:excludeChunks'?: string | null;
  'png:exclude-chunks'?: string | null;
  /** A PNG's layout as png8, png24, png32, png48 or png64, which are also prefixes of a name. */
  'png:format'?: string | null;
  /** The size of text, in points. */
  pointsize?: number | null;
  /** A set of rules under one name; the other attributes of the policy, and the limits, refine it. */
  policy?: Keyword<'Open' | 'Uploads'> | null;
  /** The significant digits of numbers in format strings. */
  precision?: number | null;
  /** The effect that Preview shows when it is given none. */
  preview?: Keyword<'Rotate' | 'Shear' | 'Roll' | 'Hue' | 'Saturation' | 'Brightness' | 'Gamma' | 'Spiff' | 'Dull' | 'Grayscale' | 'Quantize' | 'Despeckle' | 'ReduceNoise' | 'AddNoise' | 'Sharpen' | 'Blur' | 'Threshold' | 'EdgeDetect' | 'Spread' | 'Solarize' | 'Shade' | 'Raise' | 'Segment' | 'Swirl' | 'Implode' | 'Wave' | 'OilPaint' | 'Charcoal' | 'JPEG'> | null;
  /** The quality of lossy files, or for PNG the effort in the tens and the filter in the units. */
  quality?: number | null;
  /** The kind of number that a TIFF's samples are: unsigned, signed or floating-point. */
  'quantum:format'?: Keyword<'unsigned' | 'signed' | 'floating-point'> | null;
  /** The only folders whose files may be read, or all or none. */
  readFolders?: string | number | number[] | null;
  'read-folders'?: string | number | number[] | null;
  /** The chromaticity of red, as x,y. */
  redPrimary?: string | number | number[] | null;
  'red-primary'?: string | number | number[] | null;
  /** The most redirects that are followed for one URL. */
  redirectLimit?: string | number | number[] | null;
  'redirect-limit'?: string | number | number[] | null;
  /** What a conversion between ICC profiles does about colours that the target lacks. */
  renderingIntent?: Keyword<'Perceptual' | 'Relative' | 'Saturation' | 'Absolute'> | null;
  'rendering-intent'?: Keyword<'Perceptual' | 'Relative' | 'Saturation' | 'Absolute'> | null;
  intent?: Keyword<'Perceptual' | 'Relative' | 'Saturation' | 'Absolute'> | null;
  /** How finely a JPEG samples brightness against colour, as 2x2, 4:2:2 or 2x2,1x1,1x1; else the quality decides. */
  samplingFactor?: string | null;
  'sampling-factor'?: string | null;
  'jpeg:samplingFactor'?: string | null;
  'jpeg:sampling-factor'?: string | null;
  /** The frame's number in its file. */
  scene?: number | null;
  /** A whole number that makes the random operators give the same result on every run. */
  seed?: number | null;
  /** The X display that is captured or that a viewer opens on, in place of the one in DISPLAY. */
  server?: string | null;
  display?: string | null;
  /** The power of the distance by which the pull of a point falls, in the Shepards methods. */
  'shepards:power'?: number | null;
  /** The size of generated images and of raw files, whose offset is the bytes to skip. */
  size?: string | number | number[] | null;
  /** The most seconds that a server may stay silent. */
  stallLimit?: number | null;
  'stall-limit'?: number | null;
  /** How narrow or wide the font of text is. */
  stretch?: Keyword<'UltraCondensed' | 'ExtraCondensed' | 'Condensed' | 'SemiCondensed' | 'Normal' | 'SemiExpanded' | 'Expanded' | 'ExtraExpanded' | 'UltraExpanded' | 'Any'> | null;
  /** The colour that shapes and text are outlined with. */
  stroke?: string | number | number[] | null;
  /** The width of outlines, in pixels. */
  strokewidth?: number | null;
  linewidth?: number | null;
  /** Whether text is upright or italic. */
  style?: Keyword<'Normal' | 'Italic' | 'Oblique' | 'Any'> | null;
  /** The most threads that work on one call. */
  threadLimit?: number | null;
  'thread-limit'?: number | null;
  /** Whether a TIFF's colours are multiplied by alpha: associated, or by default unassociated. */
  'tiff:alpha'?: Keyword<'Associated' | 'Unassociated'> | null;
  /** A TIFF's byte order, which wins over endian. */
  'tiff:endian'?: Keyword<'LSB' | 'MSB'> | null;
  /** The bit that comes first in each byte of a TIFF's pixels. */
  'tiff:fillOrder'?: Keyword<'LSB' | 'MSB'> | null;
  'tiff:fill-order'?: Keyword<'LSB' | 'MSB'> | null;
  /** What a TIFF's LZW or Zip compresses: 1 for samples, 2 for their differences, 3 for differences of floats. */
  'tiff:predictor'?: number | null;
  /** The rows in each strip of a TIFF. */
  'tiff:rowsPerStrip'?: number | null;
  'tiff:rows-per-strip'?: number | null;
  /** The size of a TIFF's tiles, such as 256x256; without it, strips are written. */
  'tiff:tileGeometry'?: string | number | number[] | null;
  'tiff:tile-geometry'?: string | number | number[] | null;
  /** The place in a tile or pattern at which the repeats start. */
  tileOffset?: string | number | number[] | null;
  'tile-offset'?: string | number | number[] | null;
  /** The most seconds that one call may take. */
  timeLimit?: number | null;
  'time-limit'?: number | null;
  /** The most seconds that one URL or one command may take. */
  transferLimit?: number | null;
  'transfer-limit'?: number | null;
  /** The colour that a palette gives to fully transparent pixels. */
  transparentColor?: string | number | number[] | null;
  'transparent-color'?: string | number | number[] | null;
  /** The kind of image, such as Grayscale or TrueColorAlpha; setting it converts the pixels. */
  type?: Keyword<'Bilevel' | 'Grayscale' | 'GrayscaleAlpha' | 'Palette' | 'PaletteAlpha' | 'PaletteBilevelAlpha' | 'TrueColor' | 'TrueColorAlpha' | 'ColorSeparation' | 'ColorSeparationAlpha' | 'Optimize'> | null;
  /** The colour of a box behind each line of text. */
  undercolor?: string | number | number[] | null;
  box?: string | number | number[] | null;
  /** The unit of the density. */
  units?: Keyword<'Undefined' | 'PixelsPerInch' | 'PixelsPerCentimeter'> | null;
  /** Whether each image that is read or written is described on standard error. */
  verbose?: boolean | null;
  debug?: boolean | null;
  /** What lies beyond the image's edges. */
  virtualPixel?: Keyword<'Edge' | 'Background' | 'Transparent' | 'Black' | 'Gray' | 'White' | 'Tile' | 'Mirror' | 'CheckerTile' | 'HorizontalTile' | 'VerticalTile' | 'HorizontalTileEdge' | 'VerticalTileEdge' | 'Dither' | 'Random'> | null;
  'virtual-pixel'?: Keyword<'Edge' | 'Background' | 'Transparent' | 'Black' | 'Gray' | 'White' | 'Tile' | 'Mirror' | 'CheckerTile' | 'HorizontalTile' | 'VerticalTile' | 'HorizontalTileEdge' | 'VerticalTileEdge' | 'Dither' | 'Random'> | null;
  /** Whether the alpha of a lossy WebP is compressed (1) or stored as it is (0). */
  'webp:alphaCompression'?: number | null;
  'webp:alpha-compression'?: number | null;
  /** How the alpha of a lossy WebP is predicted: not at all (0), quickly (1), or in the best of all ways (2). */
  'webp:alphaFiltering'?: number | null;
  'webp:alpha-filtering'?: number | null;
  /** How many levels the alpha of a lossy WebP keeps, from 2 at 0 to all at 100. */
  'webp:alphaQuality'?: number | null;
  'webp:alpha-quality'?: number | null;
  /** Whether a WebP keeps the colours of wholly transparent pixels. */
  'webp:exact'?: boolean | null;
  /** How much detail that smoothing spares, from 0 to 7. */
  'webp:filterSharpness'?: number | null;
  'webp:filter-sharpness'?: number | null;
  /** How strongly the edges of blocks are smoothed in a lossy WebP, from 0 to 100. */
  'webp:filterStrength'?: number | null;
  'webp:filter-strength'?: number | null;
  /** Whether that smoothing is simple (0) or normal (1). */
  'webp:filterType'?: number | null;
  'webp:filter-type'?: number | null;
  /** Whether a WebP is lossless, whatever the quality and the compression say. */
  'webp:lossless'?: boolean | null;
  /** How hard to work for a small WebP, from 0 to 6; 4 by default. */
  'webp:method'?: number | null;
  /** Below 100, a lossless WebP whose busy areas are rounded: by up to 1 level from 80, 2 from 60, and 16 at 0. */
  'webp:nearLossless'?: number | null;
  'webp:near-lossless'?: number | null;
  /** From 0 to 3, for 1, 2, 4 or 8 parts of a lossy WebP that can be decoded side by side. */
  'webp:partitions'?: number | null;
  /** How heavy text is: 400 or Normal, 700 or Bold. */
  weight?: string | number | number[] | null;
  /** The chromaticity of white, as x,y. */
  whitePoint?: string | number | number[] | null;
  'white-point'?: string | number | number[] | null;
  /** The most pixels across an image. */
  widthLimit?: string | number | number[] | null;
  'width-limit'?: string | number | number[] | null;
  /** Whether wrapping may split a word that is longer than a line. */
  wordBreak?: Keyword<'Normal' | 'BreakWord'> | null;
  'word-break'?: Keyword<'Normal' | 'BreakWord'> | null;
  /** The most bytes in one table or buffer that cannot go to a temporary file, such as a Fourier spectrum. */
  workingMemoryLimit?: string | number | number[] | null;
  'working-memory-limit'?: string | number | number[] | null;
  /** The only folders in which files may be written, or all or none. */
  writeFolders?: string | number | number[] | null;
  'write-folders'?: string | number | number[] | null;
  /** Whether a captured window comes with its border. */
  'x:border'?: boolean | null;
  /** Whether a captured window comes with the window manager's frame. */
  'x:frame'?: boolean | null;
  /** Whether a captured window comes with the menus and windows that lie over it. */
  'x:screen'?: boolean | null;
  /** Whether the X server's bell stays silent during a capture. */
  'x:silent'?: boolean | null;
}
