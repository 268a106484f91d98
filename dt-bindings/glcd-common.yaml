# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/display/glcd-common.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Common properties of monochrome graphic LCDs

maintainers:
  - The glcdfb project <glcdfb@example.org>

description:
  A node with a reg is the child of an SPI controller or an I2C adapter. Any other is
  on GPIOs, where enable-gpios chooses the 6800 bus and wr-gpios the 8080 bus. So is
  one with an expander, which is also the controller of those GPIOs.

select: false

properties:
  expander:
    $ref: /schemas/types.yaml#/definitions/string
    description:
      The I2C expander at the address in reg. Every line of the bus is one of its
      pins, and names this node as its GPIO controller. Nothing else can use them.
    enum: [mcp23017, pcf8574]

  gpio-controller: true

  '#gpio-cells':
    const: 2

  data-gpios:
    description: DB0 to DB7, or DB4 to DB7.
    minItems: 4
    maxItems: 8

  dc-gpios:
    description: The pin called RS, A0, D/I or C/D, flagged active high.
    maxItems: 1

  enable-gpios:
    description: E, or the E of each chip, upper chip first; flagged active high.
    minItems: 1
    maxItems: 2

  rw-gpios:
    description: R/W, flagged active high, unless it is tied low.
    maxItems: 1

  wr-gpios:
    description: /WR, flagged active low.
    maxItems: 1

  rd-gpios:
    description: /RD, flagged active low, unless it is tied high.
    maxItems: 1

  cs-gpios:
    description:
      The chip selects of a parallel bus, unless tied. Chips count from left to
      right, and then along the lower row.
    minItems: 1
    maxItems: 4

  reset-gpios:
    description: /RST, flagged active low.
    maxItems: 1

  vdd-supply:
    description: The supply. While it is off, every line is held low.

  knob:
    description: A rotary knob on the panel's board.
    type: object
    additionalProperties: true
    properties:
      compatible:
        const: rotary-encoder
    required: [compatible]

  click:
    description: The knob's push button.
    type: object
    additionalProperties: true
    properties:
      compatible:
        const: gpio-keys
    required: [compatible]

  backlight:
    $ref: /schemas/types.yaml#/definitions/phandle
    description: The backlight, which follows blanking.

  backlight-gpios:
    description: With an expander, the pin that switches the backlight on.
    maxItems: 1

  # "make tables" writes the properties.
  label:
    description: >
      The panel's name in /dev/glcdfb.

  width:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: >
      Dots across the glass, before any rotation.

  height:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: >
      Dots down the glass, before any rotation.

  rotation:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: >
      Degrees that the panel is turned counterclockwise.
    enum: [0, 90, 180, 270]
    default: 0

  positive-glass:
    type: boolean
    description: >
      The dots that the panel switches on look dark, on a light background.

  negative-glass:
    type: boolean
    description: >
      The dots that the panel switches on look light, on a dark background,
      whatever the preset says.

  bits-per-pixel:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: >
      The depth at which the framebuffer starts.
    enum: [1, 8, 16, 24, 32]
    default: 32

  msb-first:
    type: boolean
    description: >
      With bits-per-pixel=1, the leftmost dot of each byte is bit 7 and not bit
      0.

  keep-picture:
    type: boolean
    description: >
      Leave the picture and the backlight on at shutdown, instead of blanking
      the panel.

  no-console:
    type: boolean
    description: >
      Keep the console, with its login prompt and its cursor, off this panel.

  no-hardware-scroll:
    type: boolean
    description: >
      Always redraw the picture in place, and never have the controller scroll
      it or flip to a hidden copy.

  drm:
    type: boolean
    description: >
      Add a DRM card beside /dev/fbN, for programs such as mpv and pygame 2.

  invert:
    type: boolean
    description: >
      Invert the picture.

  dither:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: >
      1 shows greys as patterns of dots, and 0 makes each pixel black or white.
    enum: [0, 1]
    default: 1

  dither-mode:
    $ref: /schemas/types.yaml#/definitions/string
    description: >
      The kind of dither: diffusion suits still pictures, and steady suits film
      and cameras.
    enum: [ordered, diffusion, steady]
    default: ordered

  threshold:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: >
      With dither=0, the least brightness that is white.
    minimum: 1
    maximum: 255
    default: 128

  max-fps:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: >
      The most frames a second that are sent to the panel.
    minimum: 1
    maximum: 1000
    default: 50

  repair-interval-ms:
    description: >
      The time in which the driver rewrites the whole panel, or 0 for never. The
      default grows on a slow bus.
    maximum: 86400000
    default: 10000

  readable-bus:
    type: boolean
    description: >
      Let the driver read from the panel, which then drives the data lines.
      Never use this on a 5 V module without a two-way level shifter.
  # End of what "make tables" writes.

patternProperties:
  '-hog$':
    description: A pin of the expander that is held at one level.
    type: object
    additionalProperties: true
    required: [gpio-hog]

dependencies:
  expander: [reg, gpio-controller, '#gpio-cells']
  gpio-controller: [expander]
  backlight-gpios: [expander]
  rw-gpios: [enable-gpios]
  rd-gpios: [wr-gpios]

allOf:
  - not:
      required: [positive-glass, negative-glass]

  - if:
      required: [reg]
      not:
        required: [expander]
    then:
      properties:
        data-gpios: false
        enable-gpios: false
        wr-gpios: false
        cs-gpios: false
        readable-bus: false
    else:
      required: [data-gpios, dc-gpios]
      oneOf:
        - required: [enable-gpios]
        - required: [wr-gpios]

  - if:
      required: [readable-bus]
    then:
      anyOf:
        - required: [rw-gpios]
        - required: [rd-gpios]

additionalProperties: true
