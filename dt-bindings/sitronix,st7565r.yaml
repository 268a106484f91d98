# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/display/sitronix,st7565r.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Sitronix ST7565R graphic LCD

maintainers:
  - The glcdfb project <glcdfb@example.org>

description:
  On 4-wire SPI, a 6800 bus or an 8080 bus. The compatible of a module also
  covers a relative, such as the ST7565, the KS0713, the NT7534 or the UC1701.

properties:
  compatible:
    oneOf:
      - const: sitronix,st7565r
      - minItems: 1
        items:
          # "make tables" writes the compatibles of the st7565r.
          - enum:
              - bigtreetech,btt-mini12864
              - display-visions,ea-dogm128
              - display-visions,ea-dogm132
              - display-visions,ea-dogs102
              - displaytech,64128n
              - eastrising,erc12864
              - eastrising,erc12864-alt
              - emsystech,raspilcd
              - fysetc,fysetc-mini12864
              - makerbase,mks-mini12864
              - makerbase,mks-mini12864-v3
              - newhaven,nhd-c12832
              - newhaven,nhd-c12864lz
              - novatek,nt7534-tg12864r
              - pimoroni,gfx-hat
              - samsung,ks0713
              - sitronix,st7565-jlx12864
              - sitronix,st7565-lx12864
              - sitronix,st7565-zolen
              - topway,lm6059
              - topway,lm6063
              - ultrachip,uc1701-mini12864
          # End of what "make tables" writes.
          - const: sitronix,st7565r

  data-gpios:
    minItems: 8

  cs-gpios:
    maxItems: 1

  enable-gpios:
    maxItems: 1

  # "make tables" writes the properties of the st7565r.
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
    enum: [0, 2, 3, 4, 5, 6]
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

dependencies:
  reg:
    oneOf:
      - required: [spi-max-frequency]
      - required: [expander]

required:
  - compatible
  - dc-gpios

allOf:
  - $ref: st7565-common.yaml#

unevaluatedProperties: false

examples:
  - |
    spi {
        #address-cells = <1>;
        #size-cells = <0>;

        display@0 {
            compatible = "display-visions,ea-dogm128", "sitronix,st7565r";
            reg = <0>;
            spi-max-frequency = <10000000>;
            dc-gpios = <&gpio 24 0>;
            reset-gpios = <&gpio 25 1>;
            contrast = <28>;
        };
    };
