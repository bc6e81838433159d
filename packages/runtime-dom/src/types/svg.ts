/** The attributes of SVG elements, with those of SVG 1.1 that later versions dropped. */
import type { CommonAttributes } from './common'
import type { Attributes, Numeric, Words } from './values'

type Structure =
  Attributes<`href media method name preserveAspectRatio target type version viewBox xlinkActuate xlinkArcrole xlinkHref
       xlinkRole xlinkShow xlinkTitle xlinkType xmlns xmlnsXlink zoomAndPan`> &
    Attributes<
      `baseProfile contentScriptType contentStyleType externalResourcesRequired focusable local renderingIntent
       requiredExtensions requiredFeatures systemLanguage viewTarget`,
      Numeric
    >

type Geometry = Attributes<'d points transform'> &
  Attributes<'cx cy dx dy height pathLength r rotate rx ry width x x1 x2 y y1 y2 z', Numeric>

type Painting =
  Attributes<`clip-path fill filter gradientTransform gradientUnits marker-end marker-mid marker-start mask
       patternContentUnits patternUnits spreadMethod stop-color stroke`> &
    Attributes<
      `clip clip-rule clipPathUnits color-interpolation color-profile color-rendering cursor display
       enable-background fill-opacity fx fy image-rendering markerHeight markerUnits markerWidth maskContentUnits
       maskUnits offset opacity orient overflow paint-order patternTransform pointer-events refX refY
       shape-rendering stop-opacity stroke-dasharray stroke-dashoffset stroke-miterlimit stroke-opacity
       stroke-width vector-effect visibility`,
      Numeric
    >

type Typesetting = Attributes<'font-family text-anchor'> &
  Attributes<
    `baseline-shift direction dominant-baseline font-size font-size-adjust font-stretch font-style font-variant
       font-weight glyph-orientation-horizontal glyph-orientation-vertical kerning lengthAdjust letter-spacing
       spacing startOffset text-decoration text-rendering textLength unicode-bidi word-spacing writing-mode`,
    Numeric
  >

type Fonts = Attributes<
  `accent-height alphabetic ascent bbox cap-height descent format g1 g2 glyph-name glyphRef hanging horiz-adv-x
       horiz-origin-x ideographic k mathematical orientation overline-position overline-thickness panose-1 stemh
       stemv strikethrough-position strikethrough-thickness string u1 u2 underline-position underline-thickness
       unicode unicode-range unitsPer-em v-alphabetic v-hanging v-ideographic v-mathematical vert-adv-y
       vert-origin-x vert-origin-y widths x-height`,
  Numeric
>

type Filters = Attributes<'in result values xChannelSelector yChannelSelector'> &
  Attributes<
    `amplitude azimuth baseFrequency bias diffuseConstant divisor edgeMode elevation exponent filterRes
       filterUnits flood-color flood-opacity in2 intercept k1 k2 k3 k4 kernelMatrix kernelUnitLength lighting-color
       limitingConeAngle mode numOctaves operator order pointsAtX pointsAtY pointsAtZ preserveAlpha primitiveUnits
       radius scale seed slope specularConstant specularExponent stdDeviation stitchTiles surfaceScale tableValues
       targetX targetY`,
    Numeric
  >

type Timing = Attributes<'attributeName attributeType'> &
  Attributes<
    `autoReverse begin by calcMode decelerate dur end from keyPoints keySplines keyTimes max min origin
       repeatCount repeatDur restart speed to`,
    Numeric
  >

export interface SVGAttributes
  extends CommonAttributes, Structure, Geometry, Painting, Typesetting, Fonts, Filters, Timing {
  accumulate?: 'none' | 'sum' | undefined
  additive?: 'replace' | 'sum' | undefined
  'alignment-baseline'?:
    | Words<`after-edge alphabetic auto baseline before-edge central hanging ideographic inherit mathematical middle
        text-after-edge text-before-edge`>
    | undefined
  allowReorder?: 'no' | 'yes' | undefined
  'arabic-form'?: Words<'initial isolated medial terminal'> | undefined
  'color-interpolation-filters'?: Words<'auto inherit linearRGB sRGB'> | undefined
  crossOrigin?: '' | 'anonymous' | 'use-credentials' | undefined
  'fill-rule'?: Words<'evenodd inherit nonzero'> | undefined
  'stroke-linecap'?: Words<'butt inherit round square'> | undefined
  'stroke-linejoin'?: Words<'bevel inherit miter round'> | undefined
}
