# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/display/sitronix,st7567.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Sitronix ST7567 graphic LCD

maintainers:
  - The glcdfb project <glcdfb@example.org>

description:
  On 4-wire SPI, or as an ST7567S on I2C, where it has no D/C pin.

properties:
  compatible:
    oneOf:
      - const: sitronix,st7567
      - minItems: 1
        items:
          # "make tables" writes the compatibles of the st7567.
          - enum:
              - sitronix,st7567-122x32
              - sitronix,st7567-12864-i2c
              - sitronix,st7567-64x32
              - sitronix,st7567-96x65
              - sitronix,st7567-enh-dg128064
              - sitronix,st7567-enh-dg128064i
              - sitronix,st7567-erc12864
              - sitronix,st7567-erc13232
              - sitronix,st7567-hem6432
              - sitronix,st7567-jlx12864
              - sitronix,st7567-lw12832
              - sitronix,st7567-os12864
              - sitronix,st7567-pi-132x64
              - sitronix,st7567-yxd12832
          # End of what "make tables" writes.
          - const: sitronix,st7567

  # "make tables" writes the properties of the st7567.
  width:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: >
      Dots across the glass, before any rotation.
    minimum: 8
    maximum: 132
    default: 128

  height:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: >
      Dots down the glass, before any rotation. A 65th row is the icon page,
      which does not scroll with the rest.
    minimum: 8
    maximum: 65
    default: 64

  spi-max-frequency:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: >
      The serial clock in Hz.
    minimum: 10000
    maximum: 20000000

  contrast:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: >
      The fine contrast, or electronic volume. With a resistor ratio of 5 or
      more, it can ask for more than the chip's voltage limit.
    maximum: 63
    default: 25

  sitronix,bias:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: >
      The bias of the voltages that drive the glass: 1/7 or 1/9. On a module of
      32 rows, the same values mean 1/5 and 1/6.
    enum: [7, 9]
    default: 9

  sitronix,resistor-ratio:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: >
      The coarse contrast.
    maximum: 7
    default: 5

  sitronix,booster-ratio:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: >
      How many times the chip multiplies its supply voltage for the glass, or 0
      if the glass has a supply of its own.
    enum: [0, 4, 5]
    default: 4

  sitronix,power-step-ms:
    description: >
      The pause between switching on the booster, the regulator and the
      follower. Some modules need one.
    maximum: 500
    default: 0

  sitronix,adc-reverse:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: >
      1 reverses the columns, which swaps left and right.
    enum: [0, 1]
    default: 0

  sitronix,com-reverse:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: >
      1 reverses the rows, which swaps top and bottom.
    enum: [0, 1]
    default: 0

  sitronix,column-offset:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: >
      The chip's column that is at the left edge of the glass: at most 132 less
      the width.
    maximum: 124
    default: 0

  sitronix,start-line:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: >
      The chip's start line that puts the picture's first row at the top of the
      glass.
    maximum: 63
    default: 0
  # End of what "make tables" writes.

  panel-timing:
    type: object
    additionalProperties: true
    description:
      As in mainline's binding. Only hactive and vactive are read. A node that has this
      gets the bias, voltage and direction that mainline's driver gives, unless it also
      has one of glcdfb's own properties for the size, the voltage or the glass.
    required: [hactive, vactive]

  width-mm:
    description: With panel-timing, the width of the glass.

  height-mm:
    description: With panel-timing, the height of the glass.

  sitronix,inverted:
    type: boolean
    description: With panel-timing, the same as invert.

dependencies:
  width-mm: [panel-timing]
  height-mm: [panel-timing]
  sitronix,inverted: [panel-timing]

required:
  - compatible
  - reg

allOf:
  - $ref: st7565-common.yaml#

  - if:
      required: [spi-max-frequency]
    then:
      required: [dc-gpios]
    else:
      properties:
        reg:
          items:
            - minimum: 0x3c
              maximum: 0x3f
        dc-gpios: false

unevaluatedProperties: false

examples:
  - |
    spi {
        #address-cells = <1>;
        #size-cells = <0>;

        display@0 {
            compatible = "sitronix,st7567-jlx12864", "sitronix,st7567";
            reg = <0>;
            spi-max-frequency = <10000000>;
            dc-gpios = <&gpio 24 0>;
            reset-gpios = <&gpio 25 1>;
        };
    };

    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        display@3f {
            compatible = "sitronix,st7567";
            reg = <0x3f>;
            sitronix,com-reverse = <1>;
        };

        display@3c {
            compatible = "sitronix,st7567";
            reg = <0x3c>;
            width-mm = <37>;
            height-mm = <14>;
            sitronix,inverted;

            panel-timing {
                hactive = <128>;
                vactive = <32>;
            };
        };
    };
