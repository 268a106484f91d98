# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/display/sitronix,st7565r.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Sitronix ST7565R graphic LCD

maintainers:
  - The glcdfb project <glcdfb@example.org>

description:
  On 4-wire SPI, a 6800 bus or an 8080 bus. The ST7567 and the UC1701 share its
  instructions. The defaults are the bare chip's; a module's compatible has its own.

properties:
  compatible:
    oneOf:
      - enum:
          - sitronix,st7565r
          - display-visions,ea-dogm128
          - display-visions,ea-dogm132
          - eastrising,erc12864
          - newhaven,nhd-c12832
          - newhaven,nhd-c12864lz
          - pimoroni,gfx-hat
          - topway,lm6059
          - ultrachip,uc1701-mini12864
      - items:
          - enum:
              - display-visions,ea-dogm128
              - display-visions,ea-dogm132
              - eastrising,erc12864
              - newhaven,nhd-c12832
              - newhaven,nhd-c12864lz
              - pimoroni,gfx-hat
              - topway,lm6059
              - ultrachip,uc1701-mini12864
          - const: sitronix,st7565r

  reg:
    maxItems: 1

  spi-max-frequency:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: The serial clock in Hz.
    maximum: 20000000

  spi-cs-high: true
  spi-cpol: true
  spi-cpha: true

  data-gpios:
    minItems: 8

  cs-gpios:
    maxItems: 1

  width:
    minimum: 8
    maximum: 132
    default: 128

  height:
    minimum: 8
    maximum: 64
    default: 64

  contrast:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: The electronic volume.
    maximum: 63
    default: 25

  sitronix,bias:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: 1/7 or 1/9, as named for a duty of 1/65.
    enum: [7, 9]
    default: 9

  sitronix,resistor-ratio:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: The regulator's internal resistor ratio.
    maximum: 7
    default: 5

  sitronix,booster-ratio:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: The booster's step-up, or 0 if the glass has its own supply.
    enum: [0, 2, 3, 4, 5, 6]
    default: 4

  sitronix,power-step-ms:
    description: The pause between booster, regulator and follower at start-up.
    maximum: 500
    default: 0

  sitronix,adc-reverse:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: 1 if column 0 is SEG 131.
    enum: [0, 1]
    default: 0

  sitronix,com-reverse:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: 1 if row 0 is the last COM.
    enum: [0, 1]
    default: 0

  sitronix,column-offset:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: The column at the left edge of the glass.
    maximum: 124
    default: 0

  sitronix,start-line:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: The start line that puts row 0 at the top of the glass.
    maximum: 63
    default: 0

required:
  - compatible
  - dc-gpios

allOf:
  - $ref: glcd-common.yaml#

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
