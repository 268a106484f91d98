# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/display/sitronix,st7920.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Sitronix ST7920 graphic LCD

maintainers:
  - The glcdfb project <glcdfb@example.org>

description:
  On its serial bus, or on a 6800 bus of 8 or 4 bits. The serial chip select is
  active high, and does not keep out traffic for other devices. On a 6800 bus, a
  panel may be two chips of 32 rows, one above the other, with an E each.

properties:
  compatible:
    oneOf:
      - const: sitronix,st7920
      - minItems: 1
        items:
          # "make tables" writes the compatibles of the st7920.
          - enum:
              - anet,anet-12864
              - creality,cr10-display
              - newhaven,nhd-12864ez
              - reprapdiscount,rrd-full-graphic
              - sitronix,st7920-12864
          # End of what "make tables" writes.
          - const: sitronix,st7920

  reg:
    maxItems: 1

  spi-cs-high: true
  spi-cpol: true
  spi-cpha: true

  wr-gpios: false
  cs-gpios: false

  # "make tables" writes the properties of the st7920.
  width:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: >
      Dots across the glass, before any rotation.
    minimum: 16
    maximum: 256
    default: 128

  height:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: >
      Dots down the glass, before any rotation.
    enum: [32, 64]
    default: 64

  busy-time-ns:
    description: >
      The least time between data bytes. Raise it if the picture is garbled: the
      datasheet asks for 72000, or 83000 at the chip's slowest clock.
    minimum: 1000
    maximum: 1000000
    default: 26000

  sitronix,fast-pace:
    type: boolean
    description: >
      Send at Klipper's pace, which is faster than the datasheet promises.
      Remove it if the picture is garbled.

  spi-max-frequency:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: >
      The serial clock in Hz. Over 600000 needs fast-pace, which makes the
      overlay's default 1000000.
    minimum: 10000
    maximum: 1666666
  # End of what "make tables" writes.

dependencies:
  reg:
    oneOf:
      - required: [spi-max-frequency]
      - required: [expander]
  sitronix,fast-pace: [spi-max-frequency]

required:
  - compatible

allOf:
  - $ref: glcd-common.yaml#

  - if:
      required:
        - sitronix,fast-pace
    then:
      properties:
        busy-time-ns: false
    else:
      properties:
        spi-max-frequency:
          maximum: 600000

  - if:
      required: [enable-gpios]
      properties:
        enable-gpios:
          minItems: 2
    then:
      properties:
        height:
          const: 64
    else:
      # One chip reaches 64 rows only by folding its 256 columns.
      if:
        properties:
          height:
            const: 64
      then:
        properties:
          width:
            const: 128

unevaluatedProperties: false

examples:
  - |
    spi {
        #address-cells = <1>;
        #size-cells = <0>;

        display@0 {
            compatible = "sitronix,st7920";
            reg = <0>;
            spi-max-frequency = <600000>;
            spi-cs-high;
            reset-gpios = <&gpio 25 1>;
            positive-glass;
        };
    };
