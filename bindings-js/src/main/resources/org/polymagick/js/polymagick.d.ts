// Written from the declarations by `mvn verify -Dregenerate`. Do not edit.

/** The empty string on success, else `Exception 435: …`. */
type Status = string;
/** Keywords ignore case, so other spellings are accepted too. */
type Keyword<T extends string> = T | (string & {});
type Samples = Uint8Array | Uint16Array | Uint32Array | Float32Array | Float64Array;
type Source = string | Uint8Array | Uint8Array[] | Attributes | object;

declare const args: string[];
declare const console: Record<'log' | 'info' | 'warn' | 'error', (...values: unknown[]) => void>;
declare const Java: { type(name: string): any };

declare class Magick {
  constructor(attributes?: Attributes);
  static open(...sources: Source[]): Magick;
  /** Protects a stranger's text or file name from file-name syntax and from % escapes. */
  static literal(text: string): string;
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
  /** Sets attributes on every frame. */
  Set(attributes: Attributes): Status;
  /** Sets attributes on every frame. */
  set(attributes: Attributes): this;
  /** Gives an attribute of the first frame, or a list of several. A name with % is a format string. */
  Get(...names: string[]): any;
  /** Gives an attribute of the first frame, or a list of several. A name with % is a format string. */
  get(...names: string[]): any;
  /** Calls an operator by name. */
  Mogrify(operator: string, ...parameters: unknown[]): any;
  /** Calls an operator by name. */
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
  /** Lets go of every frame and the memory that it holds. */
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
  AddNoise(noise?: Keyword<'Uniform' | 'Gaussian' | 'Multiplicative' | 'Impulse' | 'Laplacian' | 'Poisson' | 'Random'> | AddNoiseOptions, options?: AddNoiseOptions): Status;
  /** Adds random noise. Set the attribute seed to get the same noise on every run. */
  addNoise(noise?: Keyword<'Uniform' | 'Gaussian' | 'Multiplicative' | 'Impulse' | 'Laplacian' | 'Poisson' | 'Random'> | AddNoiseOptions, options?: AddNoiseOptions): this;
  AutoGamma(channel?: string | number | number[] | AutoGammaOptions, options?: AutoGammaOptions): Status;
  /** Applies the gamma that takes the mean level to mid-grey. */
  autoGamma(channel?: string | number | number[] | AutoGammaOptions, options?: AutoGammaOptions): this;
  AutoLevel(channel?: string | number | number[] | AutoLevelOptions, options?: AutoLevelOptions): Status;
  /** Stretches the levels so that the least sample is black and the greatest is white. */
  autoLevel(channel?: string | number | number[] | AutoLevelOptions, options?: AutoLevelOptions): this;
  AutoOrient(): Status;
  /** Turns the picture upright as its orientation says, and resets the orientation so that it is never turned twice. */
  autoOrient(): this;
  BilateralBlur(geometry?: string | number | number[] | BilateralBlurOptions, options?: BilateralBlurOptions): Status;
  /** Blurs with weights that fall both with distance and with the difference in brightness, which keeps edges. */
  bilateralBlur(geometry?: string | number | number[] | BilateralBlurOptions, options?: BilateralBlurOptions): this;
  BlueShift(factor?: number | BlueShiftOptions, options?: BlueShiftOptions): Status;
  /** Mutes the colours, as moonlight does. */
  blueShift(factor?: number | BlueShiftOptions, options?: BlueShiftOptions): this;
  Blur(geometry?: string | number | number[] | BlurOptions, options?: BlurOptions): Status;
  /** Blurs with a Gaussian. A great sigma takes no longer than a modest one. */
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
  Charcoal(geometry?: string | number | number[] | CharcoalOptions, options?: CharcoalOptions): Status;
  /** Draws the picture's edges in soft black strokes on white. */
  charcoal(geometry?: string | number | number[] | CharcoalOptions, options?: CharcoalOptions): this;
  Chop(geometry?: string | number | number[] | ChopOptions, options?: ChopOptions): Status;
  /** Takes out a run of whole columns and a run of whole rows, and closes the gaps. */
  chop(geometry?: string | number | number[] | ChopOptions, options?: ChopOptions): this;
  Clamp(channel?: string | number | number[] | ClampOptions, options?: ClampOptions): Status;
  /** Holds the samples of a floating-point image to the range from black to white. Other images are within it already. */
  clamp(channel?: string | number | number[] | ClampOptions, options?: ClampOptions): this;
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
  ColorMatrix(matrix?: string | number | number[] | ColorMatrixOptions, options?: ColorMatrixOptions): Status;
  /** Mixes the channels through a square matrix of up to 6x6. Its rows and columns are red, green, blue, black and alpha, and the sixth column is an offset from 0 to 1. Channels that the image lacks take no part. */
  colorMatrix(matrix?: string | number | number[] | ColorMatrixOptions, options?: ColorMatrixOptions): this;
  Recolor(matrix?: string | number | number[] | ColorMatrixOptions, options?: ColorMatrixOptions): Status;
  /** Mixes the channels through a square matrix of up to 6x6. Its rows and columns are red, green, blue, black and alpha, and the sixth column is an offset from 0 to 1. Channels that the image lacks take no part. */
  recolor(matrix?: string | number | number[] | ColorMatrixOptions, options?: ColorMatrixOptions): this;
  Colorize(fill?: string | number | number[] | ColorizeOptions, options?: ColorizeOptions): Status;
  /** Blends a colour into every pixel. */
  colorize(fill?: string | number | number[] | ColorizeOptions, options?: ColorizeOptions): this;
  Colorspace(colorspace?: Keyword<'sRGB' | 'Gray' | 'CMYK' | 'RGB' | 'LinearGray' | 'Rec601Luma' | 'Adobe98' | 'DisplayP3' | 'ProPhoto' | 'CMY' | 'Log' | 'HCL' | 'HCLp' | 'HSB' | 'HSI' | 'HSL' | 'HSV' | 'HWB' | 'XYZ' | 'xyY' | 'LMS' | 'Lab' | 'LCHab' | 'Luv' | 'LCHuv' | 'Oklab' | 'Oklch' | 'Jzazbz' | 'OHTA' | 'YCbCr' | 'Rec601YCbCr' | 'Rec709YCbCr' | 'YCC' | 'YDbDr' | 'YIQ' | 'YPbPr' | 'YUV'> | ColorspaceOptions, options?: ColorspaceOptions): Status;
  /** Converts the pixels to another colour space. An embedded ICC profile is applied first, and dropped. */
  colorspace(colorspace?: Keyword<'sRGB' | 'Gray' | 'CMYK' | 'RGB' | 'LinearGray' | 'Rec601Luma' | 'Adobe98' | 'DisplayP3' | 'ProPhoto' | 'CMY' | 'Log' | 'HCL' | 'HCLp' | 'HSB' | 'HSI' | 'HSL' | 'HSV' | 'HWB' | 'XYZ' | 'xyY' | 'LMS' | 'Lab' | 'LCHab' | 'Luv' | 'LCHuv' | 'Oklab' | 'Oklch' | 'Jzazbz' | 'OHTA' | 'YCbCr' | 'Rec601YCbCr' | 'Rec709YCbCr' | 'YCC' | 'YDbDr' | 'YIQ' | 'YPbPr' | 'YUV'> | ColorspaceOptions, options?: ColorspaceOptions): this;
  Comment(comment?: string | CommentOptions, options?: CommentOptions): Status;
  /** Sets the remark that is written into the file. */
  comment(comment?: string | CommentOptions, options?: CommentOptions): this;
  Compare(image?: Magick | CompareOptions, options?: CompareOptions): Magick | Status;
  /** Makes a picture of where the first frame differs from another image. Its attribute error is the distortion by the metric, mean-error the mean squared error, and maximum-error the largest. */
  compare(image?: Magick | CompareOptions, options?: CompareOptions): Magick;
  ComplexImages(operator?: Keyword<'Add' | 'Conjugate' | 'Divide' | 'MagnitudePhase' | 'Multiply' | 'RealImaginary' | 'Subtract'> | ComplexImagesOptions, options?: ComplexImagesOptions): Magick | Status;
  /** Does complex arithmetic on frames that come in pairs, as ForwardFourierTransform makes them, and gives a new pair of float frames. With only one pair, it serves as both operands. */
  complexImages(operator?: Keyword<'Add' | 'Conjugate' | 'Divide' | 'MagnitudePhase' | 'Multiply' | 'RealImaginary' | 'Subtract'> | ComplexImagesOptions, options?: ComplexImagesOptions): Magick;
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
  /** Convolves with a kernel of your own. Its values are used as they are, so make them sum to 1 to keep the brightness. */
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
  Deconstruct(): Status;
  /** Cuts each frame after the first down to the rectangle in which it differs from the frame before. */
  deconstruct(): this;
  Deskew(geometry?: string | number | number[] | DeskewOptions, options?: DeskewOptions): Status;
  /** Straightens a scan whose lines of print slope by up to 7 degrees. The corners get the background colour, and the property deskew:angle tells how far the picture was turned clockwise. */
  deskew(geometry?: string | number | number[] | DeskewOptions, options?: DeskewOptions): this;
  Despeckle(): Status;
  /** Wears down specks and fills in pits, by at most a few levels, and keeps edges. */
  despeckle(): this;
  Edge(radius?: number | EdgeOptions, options?: EdgeOptions): Status;
  /** Turns edges bright and flat areas black. A great radius takes little longer than a modest one. */
  edge(radius?: number | EdgeOptions, options?: EdgeOptions): this;
  Emboss(geometry?: string | number | number[] | EmbossOptions, options?: EmbossOptions): Status;
  /** Makes the picture look stamped in relief, and then equalizes it. */
  emboss(geometry?: string | number | number[] | EmbossOptions, options?: EmbossOptions): this;
  Enhance(): Status;
  /** Reduces noise by mixing each pixel with those within two pixels that have nearly its colour. */
  enhance(): this;
  Equalize(channel?: string | number | number[] | EqualizeOptions, options?: EqualizeOptions): Status;
  /** Spreads the levels so that each is about as common as any other. */
  equalize(channel?: string | number | number[] | EqualizeOptions, options?: EqualizeOptions): this;
  Evaluate(value?: string | number | number[] | EvaluateOptions, options?: EvaluateOptions): Status;
  /** Does arithmetic between each sample and a number. */
  evaluate(value?: string | number | number[] | EvaluateOptions, options?: EvaluateOptions): this;
  Extent(geometry?: string | number | number[] | ExtentOptions, options?: ExtentOptions): Status;
  /** Cuts or extends the picture to a size without scaling it, by composing it on the background colour. */
  extent(geometry?: string | number | number[] | ExtentOptions, options?: ExtentOptions): this;
  Features(distance?: number | FeaturesOptions, options?: FeaturesOptions): number[] | Status;
  /** Lists Haralick's fourteen measures of texture for each channel, horizontally, then vertically, then along both diagonals: angular second moment, contrast, correlation, variance, inverse difference moment, sum average, sum variance, sum entropy, entropy, difference variance, difference entropy, two information measures of correlation, and the maximal correlation coefficient. */
  features(distance?: number | FeaturesOptions, options?: FeaturesOptions): number[];
  Flip(): Status;
  /** Mirrors the picture top to bottom. */
  flip(): this;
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
  Identify(file?: string | number | number[] | object | IdentifyOptions, options?: IdentifyOptions): Status;
  /** Writes all that is known of each frame, in the layout of ImageMagick's identify -verbose. */
  identify(file?: string | number | number[] | object | IdentifyOptions, options?: IdentifyOptions): this;
  Describe(file?: string | number | number[] | object | IdentifyOptions, options?: IdentifyOptions): Status;
  /** Writes all that is known of each frame, in the layout of ImageMagick's identify -verbose. */
  describe(file?: string | number | number[] | object | IdentifyOptions, options?: IdentifyOptions): this;
  Integral(): Status;
  /** Makes a summed-area table: each colour becomes the sum of all those above it and to its left, itself included. The sums are floats that are not clamped, and alpha is left alone. */
  integral(): this;
  InterpolativeResize(geometry?: string | number | number[] | InterpolativeResizeOptions, options?: InterpolativeResizeOptions): Status;
  /** Changes the size by interpolating at each new pixel's centre. It does not smooth, so great reductions alias. */
  interpolativeResize(geometry?: string | number | number[] | InterpolativeResizeOptions, options?: InterpolativeResizeOptions): this;
  InverseFourierTransform(magnitude?: boolean | InverseFourierTransformOptions, options?: InverseFourierTransformOptions): Status;
  /** Replaces each two frames of a spectrum with the picture that has it. */
  inverseFourierTransform(magnitude?: boolean | InverseFourierTransformOptions, options?: InverseFourierTransformOptions): this;
  Kuwahara(geometry?: string | number | number[] | KuwaharaOptions, options?: KuwaharaOptions): Status;
  /** Gives each pixel the colour of the calmest of the four squares around it, which flattens areas and keeps edges. */
  kuwahara(geometry?: string | number | number[] | KuwaharaOptions, options?: KuwaharaOptions): this;
  Label(label?: string | LabelOptions, options?: LabelOptions): Status;
  /** Sets the short title. */
  label(label?: string | LabelOptions, options?: LabelOptions): this;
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
  Perceptible(epsilon?: string | number | number[] | PerceptibleOptions, options?: PerceptibleOptions): Status;
  /** Moves the samples that are nearer to 0 than a level out to that level, so that they can be divided by. */
  perceptible(epsilon?: string | number | number[] | PerceptibleOptions, options?: PerceptibleOptions): this;
  PerceptualHash(): number[] | Status;
  /** Lists 42 numbers for each frame that change little with size, rotation or compression: seven each for red, hue, green, chroma, blue and luma. Compare's metric PHASH compares two images by them. */
  perceptualHash(): number[];
  Poly(terms?: string | number | number[] | PolyOptions, options?: PolyOptions): Status;
  /** Replaces the frames by one: the sum of each frame's samples, from 0 to 1, raised to a power and weighted. It is as large as the largest, and the edges of smaller ones repeat. Channels that are not named are the first frame's. */
  poly(terms?: string | number | number[] | PolyOptions, options?: PolyOptions): this;
  Posterize(levels?: number | PosterizeOptions, options?: PosterizeOptions): Status;
  /** Reduces each colour channel to a few evenly spaced levels. */
  posterize(levels?: number | PosterizeOptions, options?: PosterizeOptions): this;
  Profile(name?: string | number | number[] | object | ProfileOptions, options?: ProfileOptions): Status;
  /** Adds, applies or removes an ICC profile or another block of metadata. A new ICC profile converts the pixels from the one that the image has; if it has none, and its channels fit, it only says what they mean. Removing the ICC profile converts to sRGB first, and removing EXIF turns the pixels upright first, so the picture looks the same. */
  profile(name?: string | number | number[] | object | ProfileOptions, options?: ProfileOptions): this;
  QueryColor(...colors: string[]): any[] | Status;
  /** Gives each colour's red, green and blue, or its four inks, from 0 to 65535; then its alpha unless it is opaque. */
  queryColor(...colors: string[]): any[];
  QueryColorname(...colors: string[]): string[] | Status;
  /** Gives each colour's name or, if it has none, its hexadecimal form. */
  queryColorname(...colors: string[]): string[];
  QueryFormat(...formats: string[]): any[] | Status;
  /** Gives, for each format, whether it holds several frames, whether it works with blobs, whether it is raw, whether it can be read, whether it can be written, its description and its own name. */
  queryFormat(...formats: string[]): any[];
  QueryOption(...names: string[]): string[] | Status;
  /** Gives the keywords that each attribute or parameter of that name takes, such as the filters. */
  queryOption(...names: string[]): string[];
  Raise(geometry?: string | number | number[] | RaiseOptions, options?: RaiseOptions): Status;
  /** Lightens and darkens the picture's edges, so that it looks like a raised or a pressed button. */
  raise(geometry?: string | number | number[] | RaiseOptions, options?: RaiseOptions): this;
  ReduceNoise(geometry?: string | number | number[] | ReduceNoiseOptions, options?: ReduceNoiseOptions): Status;
  /** Replaces each sample with the median of the window around it, or with the next value if that is an extreme. */
  reduceNoise(geometry?: string | number | number[] | ReduceNoiseOptions, options?: ReduceNoiseOptions): this;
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
  Solarize(geometry?: string | number | number[] | SolarizeOptions, options?: SolarizeOptions): Status;
  /** Inverts the samples above a threshold, as overexposed film does. */
  solarize(geometry?: string | number | number[] | SolarizeOptions, options?: SolarizeOptions): this;
  SortPixels(): Status;
  /** Sorts the pixels of each row from dark to bright. Equally bright ones keep their order. */
  sortPixels(): this;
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
  Stream(callback?: ((y: number, samples: Float32Array) => unknown) | StreamOptions, options?: StreamOptions): number | Status;
  /** Calls a function with the number and the samples of each row of each frame, without storing a large image. It gives the number of rows. */
  stream(callback?: ((y: number, samples: Float32Array) => unknown) | StreamOptions, options?: StreamOptions): number;
  Strip(): Status;
  /** Removes all metadata: EXIF with its GPS position and thumbnail, XMP, IPTC, the ICC profile, the density and every text. The pixels are first turned upright and converted to sRGB, so the picture looks the same. */
  strip(): this;
  Sync(): Status;
  /** Computes the pixels now, so that damage inside compressed data is reported here and not by a later call. */
  sync(): this;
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
  WaveletDenoise(geometry?: string | number | number[] | WaveletDenoiseOptions, options?: WaveletDenoiseOptions): Status;
  /** Removes noise at five scales, and keeps the detail that stands above it. */
  waveletDenoise(geometry?: string | number | number[] | WaveletDenoiseOptions, options?: WaveletDenoiseOptions): this;
  WhiteBalance(): Status;
  /** Removes a colour cast, on the assumption that the scene is grey on average. */
  whiteBalance(): this;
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

interface AddNoiseOptions {
  /** distribution of the noise */
  noise?: Keyword<'Uniform' | 'Gaussian' | 'Multiplicative' | 'Impulse' | 'Laplacian' | 'Poisson' | 'Random'>;
  /** factor on the noise; by default the attribute, which is 1 */
  attenuate?: number;
  /** channels to add noise to; by default not alpha */
  channel?: string | number | number[];
}

interface AutoGammaOptions {
  /** channels to correct, each by itself; by default the colours together */
  channel?: string | number | number[];
}

interface AutoLevelOptions {
  /** channels to stretch, each by itself; by default the colours together */
  channel?: string | number | number[];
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
  compose?: Keyword<'Over' | 'In' | 'Out' | 'Atop' | 'Xor' | 'Src' | 'Copy' | 'Dst' | 'DstOver' | 'DstIn' | 'DstOut' | 'DstAtop' | 'Clear' | 'Plus' | 'MinusDst' | 'MinusSrc' | 'ModulusAdd' | 'ModulusSubtract' | 'DivideDst' | 'DivideSrc' | 'Multiply' | 'Screen' | 'Difference' | 'Exclusion' | 'Darken' | 'Lighten' | 'DarkenIntensity' | 'LightenIntensity' | 'Overlay' | 'HardLight' | 'SoftLight' | 'PegtopLight' | 'LinearLight' | 'VividLight' | 'PinLight' | 'HardMix' | 'ColorDodge' | 'ColorBurn' | 'LinearDodge' | 'LinearBurn' | 'SoftDodge' | 'SoftBurn' | 'Reflect' | 'Freeze' | 'Stamp' | 'Interpolate' | 'Negate' | 'Bumpmap' | 'Hue' | 'Saturate' | 'Luminize' | 'Colorize' | 'CopyRed' | 'CopyGreen' | 'CopyBlue' | 'CopyCyan' | 'CopyMagenta' | 'CopyYellow' | 'CopyBlack' | 'CopyAlpha' | 'Stereo' | 'ChangeMask'>;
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

interface ColorMatrixOptions {
  /** 1, 4, 9, 16, 25 or 36 numbers, row after row */
  matrix?: string | number | number[];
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

interface ComplexImagesOptions {
  /** the arithmetic to do */
  operator?: Keyword<'Add' | 'Conjugate' | 'Divide' | 'MagnitudePhase' | 'Multiply' | 'RealImaginary' | 'Subtract'>;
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
  /** level that is added to each result, such as 50% */
  bias?: string | number | number[];
  /** a kernel of any size, such as '3x1: 0.25,0.5,0.25' */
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

interface DeskewOptions {
  /** the threshold, under PerlMagick's other name for it */
  geometry?: string | number | number[];
  /** level below which a pixel counts as print; 40% by default */
  threshold?: string | number | number[];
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
  compose?: Keyword<'Over' | 'In' | 'Out' | 'Atop' | 'Xor' | 'Src' | 'Copy' | 'Dst' | 'DstOver' | 'DstIn' | 'DstOut' | 'DstAtop' | 'Clear' | 'Plus' | 'MinusDst' | 'MinusSrc' | 'ModulusAdd' | 'ModulusSubtract' | 'DivideDst' | 'DivideSrc' | 'Multiply' | 'Screen' | 'Difference' | 'Exclusion' | 'Darken' | 'Lighten' | 'DarkenIntensity' | 'LightenIntensity' | 'Overlay' | 'HardLight' | 'SoftLight' | 'PegtopLight' | 'LinearLight' | 'VividLight' | 'PinLight' | 'HardMix' | 'ColorDodge' | 'ColorBurn' | 'LinearDodge' | 'LinearBurn' | 'SoftDodge' | 'SoftBurn' | 'Reflect' | 'Freeze' | 'Stamp' | 'Interpolate' | 'Negate' | 'Bumpmap' | 'Hue' | 'Saturate' | 'Luminize' | 'Colorize' | 'CopyRed' | 'CopyGreen' | 'CopyBlue' | 'CopyCyan' | 'CopyMagenta' | 'CopyYellow' | 'CopyBlack' | 'CopyAlpha' | 'Stereo' | 'ChangeMask'>;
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

interface PerceptibleOptions {
  /** the least size of a sample */
  epsilon?: string | number | number[];
  /** channels to change */
  channel?: string | number | number[];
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

interface QueryColorOptions {
  /** colours; with none, it gives every colour's name */
  colors?: string[];
}

interface QueryColornameOptions {
  /** colours */
  colors?: string[];
}

interface QueryFormatOptions {
  /** formats; with none, it gives every format's name */
  formats?: string[];
}

interface QueryOptionOptions {
  /** names; with none, it gives every name that takes keywords */
  names?: string[];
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

interface SolarizeOptions {
  /** level above which samples invert */
  geometry?: string | number | number[];
  /** the same, by name */
  threshold?: string | number | number[];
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

interface StreamOptions {
  /** takes the row's number and an array of floats from 0 to 1 */
  callback?: ((y: number, samples: Float32Array) => unknown);
  /** the samples of a pixel, in letters of RGBAOCYMKIP; by default the image's own */
  map?: string | number | number[];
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

interface Attributes {
  /** Whether PascalCase methods throw too. */
  strict?: boolean;
  [property: `${string}:${string}` | `${string}[${string}]`]: unknown;
  /** Whether several frames go into one file, in formats that can hold them. */
  adjoin?: boolean | null;
  /** Whether the image has an alpha channel; setting it adds, drops or changes the channel. */
  alpha?: Keyword<'Set' | 'Activate' | 'Off' | 'Deactivate' | 'OffIfOpaque' | 'Opaque' | 'Transparent' | 'Extract' | 'Copy' | 'Shape' | 'Remove' | 'Background' | 'Associate' | 'Disassociate'> | null;
  /** Whether shapes and text have smooth edges. */
  antialias?: boolean | null;
  /** The most pixels in an image. */
  areaLimit?: string | number | number[] | null;
  'area-limit'?: string | number | number[] | null;
  /** The factor on the noise of AddNoise; for Poisson, more is cleaner. */
  attenuate?: number | null;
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
  /** The colour of borders. */
  bordercolor?: string | number | number[] | null;
  /** What the colour channels mean; setting it converts the pixels. */
  colorspace?: Keyword<'sRGB' | 'Gray' | 'CMYK' | 'RGB' | 'LinearGray' | 'Rec601Luma' | 'Adobe98' | 'DisplayP3' | 'ProPhoto' | 'CMY' | 'Log' | 'HCL' | 'HCLp' | 'HSB' | 'HSI' | 'HSL' | 'HSV' | 'HWB' | 'XYZ' | 'xyY' | 'LMS' | 'Lab' | 'LCHab' | 'Luv' | 'LCHuv' | 'Oklab' | 'Oklch' | 'Jzazbz' | 'OHTA' | 'YCbCr' | 'Rec601YCbCr' | 'Rec709YCbCr' | 'YCC' | 'YDbDr' | 'YIQ' | 'YPbPr' | 'YUV'> | null;
  /** A remark that is written into the file. */
  comment?: string | null;
  /** What ComplexImages adds to the squared magnitude of a divisor, to keep noise down in deconvolution. */
  'complex:snr'?: number | null;
  /** How an image is combined with what it is placed on. */
  compose?: Keyword<'Over' | 'In' | 'Out' | 'Atop' | 'Xor' | 'Src' | 'Copy' | 'Dst' | 'DstOver' | 'DstIn' | 'DstOut' | 'DstAtop' | 'Clear' | 'Plus' | 'MinusDst' | 'MinusSrc' | 'ModulusAdd' | 'ModulusSubtract' | 'DivideDst' | 'DivideSrc' | 'Multiply' | 'Screen' | 'Difference' | 'Exclusion' | 'Darken' | 'Lighten' | 'DarkenIntensity' | 'LightenIntensity' | 'Overlay' | 'HardLight' | 'SoftLight' | 'PegtopLight' | 'LinearLight' | 'VividLight' | 'PinLight' | 'HardMix' | 'ColorDodge' | 'ColorBurn' | 'LinearDodge' | 'LinearBurn' | 'SoftDodge' | 'SoftBurn' | 'Reflect' | 'Freeze' | 'Stamp' | 'Interpolate' | 'Negate' | 'Bumpmap' | 'Hue' | 'Saturate' | 'Luminize' | 'Colorize' | 'CopyRed' | 'CopyGreen' | 'CopyBlue' | 'CopyCyan' | 'CopyMagenta' | 'CopyYellow' | 'CopyBlack' | 'CopyAlpha' | 'Stereo' | 'ChangeMask'> | null;
  /** How to pack samples, in formats that have a choice. */
  compression?: Keyword<'None' | 'RLE' | 'Zip' | 'BZip' | 'LZW' | 'JPEG'> | null;
  compress?: Keyword<'None' | 'RLE' | 'Zip' | 'BZip' | 'LZW' | 'JPEG'> | null;
  /** The pixels below which ConnectedComponents merges an object into the one that it borders most. */
  'connectedComponents:areaThreshold'?: number | null;
  'connected-components:area-threshold'?: number | null;
  /** Whether ConnectedComponents paints each object in its mean colour instead of its number. */
  'connectedComponents:meanColor'?: boolean | null;
  'connected-components:mean-color'?: boolean | null;
  /** Whether ConnectedComponents lists the objects on standard output. */
  'connectedComponents:verbose'?: boolean | null;
  'connected-components:verbose'?: boolean | null;
  /** How long a frame shows, in hundredths of a second. */
  delay?: number | null;
  /** Pixels in each unit of length. */
  density?: string | number | number[] | null;
  /** The bits in each sample of a file. */
  depth?: number | null;
  /** The most bytes of pixels in temporary files. No pixels are kept there, so any limit holds. */
  diskLimit?: string | number | number[] | null;
  'disk-limit'?: string | number | number[] | null;
  mapLimit?: string | number | number[] | null;
  'map-limit'?: string | number | number[] | null;
  /** What becomes of a frame before the next is drawn. */
  dispose?: Keyword<'Undefined' | 'None' | 'Background' | 'Previous'> | null;
  /** Whether to dither when a format has fewer colours than the image. */
  dither?: boolean | null;
  /** The byte order of raw files. */
  endian?: Keyword<'LSB' | 'MSB'> | null;
  /** The distortion that Compare measured. */
  error?: number | null;
  /** The region or size to take from each file that is read, as in brackets after its name. */
  extract?: string | number | number[] | null;
  /** The file that the image came from, and that Write uses when it is given none. */
  filename?: string | null;
  /** The colour that shapes and text are filled with. */
  fill?: string | number | number[] | null;
  pen?: string | number | number[] | null;
  /** The filter that resizing and distorting use when they are given none. */
  filter?: Keyword<'Point' | 'Box' | 'Triangle' | 'Hermite' | 'Hann' | 'Hamming' | 'Blackman' | 'Gaussian' | 'Quadratic' | 'Cubic' | 'Catrom' | 'Mitchell' | 'Jinc' | 'Sinc' | 'SincFast' | 'Kaiser' | 'Welch' | 'Parzen' | 'Bohman' | 'Bartlett' | 'Lagrange' | 'Lanczos' | 'LanczosSharp' | 'Lanczos2' | 'Lanczos2Sharp' | 'Robidoux' | 'RobidouxSharp' | 'Cosine' | 'Spline' | 'LanczosRadius' | 'CubicSpline' | 'MagicKernelSharp2013' | 'MagicKernelSharp2021'> | null;
  /** The font of text. */
  font?: string | null;
  /** Which Fourier transform divides by the number of pixels. */
  'fourier:normalize'?: Keyword<'Forward' | 'Inverse'> | null;
  /** How far apart two colours may be and still count as equal. */
  fuzz?: string | number | number[] | null;
  /** The exponent that light was encoded with. */
  gamma?: number | null;
  /** The side or corner that offsets are measured from. */
  gravity?: Keyword<'NorthWest' | 'North' | 'NorthEast' | 'West' | 'Center' | 'East' | 'SouthWest' | 'South' | 'SouthEast'> | null;
  /** The chromaticity of green, as x,y. */
  greenPrimary?: string | number | number[] | null;
  'green-primary'?: string | number | number[] | null;
  /** The most pixels down. */
  heightLimit?: string | number | number[] | null;
  'height-limit'?: string | number | number[] | null;
  /** The colour that Compare lays over the pixels that differ. */
  highlightColor?: string | number | number[] | null;
  'highlight-color'?: string | number | number[] | null;
  'compare:highlightColor'?: string | number | number[] | null;
  'compare:highlight-color'?: string | number | number[] | null;
  /** How a colour comes to one grey level. */
  intensity?: Keyword<'Rec709Luma' | 'Rec709Luminance' | 'Rec601Luma' | 'Rec601Luminance' | 'Average' | 'Brightness' | 'Lightness' | 'MS' | 'RMS'> | null;
  /** Whether to write progressive or interlaced files, and the order of samples in raw ones. */
  interlace?: Keyword<'None' | 'Line' | 'Plane' | 'GIF' | 'JPEG' | 'PNG'> | null;
  /** How a colour is found between pixel centres. */
  interpolate?: Keyword<'Bilinear' | 'Integer' | 'Nearest' | 'Average' | 'Average9' | 'Average16' | 'Blend' | 'Mesh' | 'Catrom' | 'Spline' | 'Background'> | null;
  /** How many times an animation plays; 0 is for ever. */
  iterations?: number | null;
  loop?: number | null;
  /** Whether a baseline JPEG gets Huffman codes of its own, as it does by default unless memory is short. */
  'jpeg:optimizeCoding'?: boolean | null;
  'jpeg:optimize-coding'?: boolean | null;
  /** A short title. */
  label?: string | null;
  /** The colour that Compare lays over the pixels that match. */
  lowlightColor?: string | number | number[] | null;
  'lowlight-color'?: string | number | number[] | null;
  'compare:lowlightColor'?: string | number | number[] | null;
  'compare:lowlight-color'?: string | number | number[] | null;
  /** The image's format; set it to choose the format of a blob, or of a file whose name and content do not say. */
  magick?: string | null;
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
  /** The largest error that the last comparison found, from 0 to 1. */
  maximumError?: number | null;
  'maximum-error'?: number | null;
  /** The mean squared error that the last comparison found, from 0 to 1. */
  meanError?: number | null;
  'mean-error'?: number | null;
  /** The most bytes in one stored image or file; by default three quarters of the heap. */
  memoryLimit?: string | number | number[] | null;
  'memory-limit'?: string | number | number[] | null;
  /** The space in which Modulate works when its parameters name none. */
  'modulate:colorspace'?: Keyword<'sRGB' | 'Gray' | 'CMYK' | 'RGB' | 'LinearGray' | 'Rec601Luma' | 'Adobe98' | 'DisplayP3' | 'ProPhoto' | 'CMY' | 'Log' | 'HCL' | 'HCLp' | 'HSB' | 'HSI' | 'HSL' | 'HSV' | 'HWB' | 'XYZ' | 'xyY' | 'LMS' | 'Lab' | 'LCHab' | 'Luv' | 'LCHuv' | 'Oklab' | 'Oklch' | 'Jzazbz' | 'OHTA' | 'YCbCr' | 'Rec601YCbCr' | 'Rec709YCbCr' | 'YCC' | 'YDbDr' | 'YIQ' | 'YPbPr' | 'YUV'> | null;
  /** Whether every pixel is black or white; setting it makes them so. */
  monochrome?: boolean | null;
  /** How the stored pixels must be turned to stand upright. */
  orientation?: Keyword<'Undefined' | 'TopLeft' | 'TopRight' | 'BottomRight' | 'BottomLeft' | 'LeftTop' | 'RightTop' | 'RightBottom' | 'LeftBottom'> | null;
  /** The size of the canvas and the image's offset on it; 0x0+0+0 resets both. */
  page?: string | number | number[] | null;
  /** The image's offset from the left of the canvas. */
  'page.x'?: number | null;
  /** The image's offset from the top of the canvas. */
  'page.y'?: number | null;
  /** The size of text, in points. */
  pointsize?: number | null;
  /** The significant digits of numbers in format strings. */
  precision?: number | null;
  /** The quality of lossy files, or for PNG the effort in the tens and the filter in the units. */
  quality?: number | null;
  /** The chromaticity of red, as x,y. */
  redPrimary?: string | number | number[] | null;
  'red-primary'?: string | number | number[] | null;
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
  /** The size of generated images and of raw files, whose offset is the bytes to skip. */
  size?: string | number | number[] | null;
  /** The colour that shapes and text are outlined with. */
  stroke?: string | number | number[] | null;
  /** The most threads that work on one call. */
  threadLimit?: number | null;
  'thread-limit'?: number | null;
  /** The most seconds that one call may take. */
  timeLimit?: number | null;
  'time-limit'?: number | null;
  /** The kind of image, such as Grayscale or TrueColorAlpha; setting it converts the pixels. */
  type?: Keyword<'Bilevel' | 'Grayscale' | 'GrayscaleAlpha' | 'Palette' | 'PaletteAlpha' | 'PaletteBilevelAlpha' | 'TrueColor' | 'TrueColorAlpha' | 'ColorSeparation' | 'ColorSeparationAlpha' | 'Optimize'> | null;
  /** The unit of the density. */
  units?: Keyword<'Undefined' | 'PixelsPerInch' | 'PixelsPerCentimeter'> | null;
  /** Whether each image that is read or written is described on standard error. */
  verbose?: boolean | null;
  debug?: boolean | null;
  /** What lies beyond the image's edges. */
  virtualPixel?: Keyword<'Edge' | 'Background' | 'Transparent' | 'Black' | 'Gray' | 'White' | 'Tile' | 'Mirror' | 'CheckerTile' | 'HorizontalTile' | 'VerticalTile' | 'HorizontalTileEdge' | 'VerticalTileEdge' | 'Dither' | 'Random'> | null;
  'virtual-pixel'?: Keyword<'Edge' | 'Background' | 'Transparent' | 'Black' | 'Gray' | 'White' | 'Tile' | 'Mirror' | 'CheckerTile' | 'HorizontalTile' | 'VerticalTile' | 'HorizontalTileEdge' | 'VerticalTileEdge' | 'Dither' | 'Random'> | null;
  /** The chromaticity of white, as x,y. */
  whitePoint?: string | number | number[] | null;
  'white-point'?: string | number | number[] | null;
  /** The most pixels across. */
  widthLimit?: string | number | number[] | null;
  'width-limit'?: string | number | number[] | null;
}
