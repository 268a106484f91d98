# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/display/toshiba,t6963c.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Toshiba T6963C graphic LCD

maintainers:
  - The glcdfb project <glcdfb@example.org>

description:
  A single-scan or dual-scan module on an 8080 bus.

properties:
  compatible:
    oneOf:
      - const: toshiba,t6963c
      - minItems: 1
        items:
          # "make tables" writes the compatibles of the t6963c.
          - enum:
              - newhaven,nhd-160128wg-btmi
          # End of what "make tables" writes.
          - const: toshiba,t6963c

  reg:
    maxItems: 1

  data-gpios:
    minItems: 8

  cs-gpios:
    maxItems: 1

  # "make tables" writes the properties of the t6963c.
  width:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: >
      Dots across the glass, before any rotation: at most 80 times
      dots-per-byte.
    minimum: 16
    maximum: 640
    default: 160

  height:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: >
      Dots down the glass, before any rotation. With dual-scan, a multiple of 16
      from 32.
    minimum: 16
    maximum: 256
    multipleOf: 8
    default: 128

  busy-time-ns:
    description: >
      The machine cycle, which is the least time between data bytes. Raise it if
      the panel misses bytes. The default is 4100 with 128 rows, and 8200 with
      64.
    minimum: 1000
    maximum: 1000000

  toshiba,dots-per-byte:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: >
      Dots that each byte draws. (FS1, FS0) = 00, 01, 10 and 11 give 8, 7, 6 and
      5. A module with one FS pin has 8 if it is low, and 6 if it is high.
    minimum: 5
    maximum: 8
    default: 8

  toshiba,dual-scan:
    type: boolean
    description: >
      The chip's DUAL pin is low, so that the lower half of the glass shows the
      RAM from address 0x8000.

  toshiba,ram-size:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: >
      Bytes of display RAM on the module, with both halves of a dual scan
      counted. The default is 8192, or the least that holds a frame if that is
      more.
    enum: [2048, 4096, 8192, 16384, 32768, 65536]
  # End of what "make tables" writes.

dependencies:
  reg: [expander]

required:
  - compatible
  - wr-gpios

allOf:
  - $ref: glcd-common.yaml#

  - if:
      required: ['toshiba,dual-scan']
    then:
      properties:
        height:
          minimum: 32
          multipleOf: 16

unevaluatedProperties: false

examples:
  - |
    display {
        compatible = "toshiba,t6963c";
        data-gpios = <&gpio 20 0>, <&gpio 21 0>, <&gpio 22 0>, <&gpio 23 0>,
                     <&gpio 24 0>, <&gpio 25 0>, <&gpio 26 0>, <&gpio 27 0>;
        dc-gpios = <&gpio 17 0>;
        wr-gpios = <&gpio 5 1>;
        cs-gpios = <&gpio 4 1>;
        width = <240>;
        toshiba,dots-per-byte = <6>;
    };
