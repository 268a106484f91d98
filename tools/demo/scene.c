// SPDX-License-Identifier: GPL-2.0-only
/*
 * scene picture | clip: prints the demo's picture as a PPM, or its film as YUV4MPEG2.
 * Both are balls over a chequered floor, traced ray by ray.
 */

#include <math.h>
#include <stdio.h>
#include <string.h>

#include "../include/util.h"

#define WIDTH	320
#define HEIGHT	160
#define FRAMES	50

struct vector {
	double x, y, z;
};

struct ball {
	struct vector centre;
	double radius;
	struct vector colour;
};

static const struct vector sun = { -0.55, 0.65, -0.52 };

static double dot(struct vector a, struct vector b)
{
	return a.x * b.x + a.y * b.y + a.z * b.z;
}

/* a + b * factor */
static struct vector add(struct vector a, struct vector b, double factor)
{
	return (struct vector){ a.x + b.x * factor, a.y + b.y * factor, a.z + b.z * factor };
}

static struct vector scale(struct vector a, double factor)
{
	return add((struct vector){ }, a, factor);
}

/* The nearest ball along a ray, if it is nearer than @distance. */
static const struct ball *hit(const struct ball *ball, struct vector from, struct vector ray,
			      double *distance)
{
	const struct ball *nearest = NULL;

	for (; ball->radius; ball++) {
		struct vector apart = add(ball->centre, from, -1);
		double along = dot(apart, ray);
		double depth = ball->radius * ball->radius - dot(apart, apart) + along * along;

		if (depth > 0 && along > sqrt(depth) && along - sqrt(depth) < *distance) {
			*distance = along - sqrt(depth);
			nearest = ball;
		}
	}

	return nearest;
}

static struct vector trace(const struct ball *balls, int x, int y)
{
	const struct vector eye = { 0, 1.5, -5 }, white = { 1, 1, 1 };
	struct vector ray = { x - WIDTH / 2, HEIGHT * 0.34 - y, HEIGHT * 1.45 }, at, normal;
	double distance, to_sun = INFINITY, light;
	const struct ball *ball;

	ray = scale(ray, 1 / sqrt(dot(ray, ray)));
	distance = ray.y < 0 ? -eye.y / ray.y : INFINITY;
	ball = hit(balls, eye, ray, &distance);
	if (isinf(distance))
		return (struct vector){ };

	at = add(eye, ray, distance);
	if (!ball) {
		light = (lround(at.x / 1.6) + lround(at.z / 1.6)) & 1 ? 1 : 0.12;
		if (hit(balls, at, sun, &to_sun))
			light *= 0.12;
		return scale(white, light * fmin(1, 50 / (distance * distance)));
	}

	normal = scale(add(at, ball->centre, -1), 1 / ball->radius);
	light = dot(add(ray, normal, -2 * dot(ray, normal)), sun);

	return add(scale(ball->colour, 0.2 + 0.8 * fmax(0, dot(normal, sun))), white,
		   pow(fmax(0, light), 14));
}

static int byte(double level)
{
	return lround(255 * fmin(1, level));
}

static void print_picture(void)
{
	const struct ball balls[] = {
		{ { 0.1, 1.2, 0.2 }, 1.2, { 1, 0.85, 0.5 } },
		{ { -2.1, 0.65, -0.4 }, 0.65, { 0.6, 1, 0.8 } },
		{ { 2.2, 0.5, -0.7 }, 0.5, { 1, 0.8, 1 } },
		{ }
	};
	int i;

	printf("P6\n%d %d\n255\n", WIDTH, HEIGHT);
	for (i = 0; i < WIDTH * HEIGHT; i++) {
		struct vector colour = trace(balls, i % WIDTH, i / WIDTH);

		printf("%c%c%c", byte(colour.x), byte(colour.y), byte(colour.z));
	}
}

static void print_clip(void)
{
	int frame, i;

	printf("YUV4MPEG2 W%d H%d F25:1 Ip A1:1 C420jpeg\n", WIDTH, HEIGHT);
	for (frame = 0; frame < FRAMES; frame++) {
		const struct ball balls[] = {
			{ { 3.0 * frame / FRAMES - 2.4, 0.85 + 0.6 * fabs(sin(frame * 0.16)), 0 },
			  0.85, { 1, 1, 1 } },
			{ }
		};

		puts("FRAME");
		for (i = 0; i < WIDTH * HEIGHT; i++)
			putchar(16 + byte(trace(balls, i % WIDTH, i / WIDTH).y) * 219 / 255);
		for (i = 0; i < WIDTH * HEIGHT / 2; i++)
			putchar(128);
	}
}

int main(int argc, char **argv)
{
	if (argc == 2 && !strcmp(argv[1], "picture")) {
		print_picture();
	} else if (argc == 2 && !strcmp(argv[1], "clip")) {
		print_clip();
	} else {
		fputs("Usage: scene picture | clip\n", stderr);
		return 2;
	}

	return fflush(stdout) != 0;
}
