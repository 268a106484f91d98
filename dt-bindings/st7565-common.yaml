# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/display/st7565-common.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Common properties of the ST7565 family

maintainers:
  - The glcdfb project <glcdfb@example.org>

description:
  The defaults in each chip's binding are the bare chip's. A module's compatible has its own.

select: false

properties:
  reg:
    maxItems: 1

  spi-cs-high: true
  spi-cpol: true
  spi-cpha: true

allOf:
  - $ref: glcd-common.yaml#

additionalProperties: true
