// SPDX-License-Identifier: GPL-2.0-only
/*
 * Finds scrolling by comparing frames: each row that changed votes for the
 * distances at which the previous frame had it. Pure, and built on the host too.
 *
 * These are guesses. The planner prices each against the real RAM, so a hash
 * collision costs a little time and never a wrong dot.
 */

#include <linux/hash.h>
#include <linux/kernel.h>

#include "motion.h"

#define BUCKET_BITS	7
/* Keeps the work linear where many rows are alike. */
#define VOTES_PER_ROW	8

static u16 glcd_hash_row(const struct glcd_frame *frame, unsigned int y)
{
	const u8 *row = &frame->dots[y * frame->pitch];
	unsigned int whole = frame->width / frame->dots_per_byte, i;
	u8 full = (1 << frame->dots_per_byte) - 1;
	u32 hash = 0;

	/* An empty row matches at every distance, which says nothing. */
	for (i = 0; i < whole && row[i] == (row[0] ? full : 0); i++)
		;
	if (i == whole && frame->width == whole * frame->dots_per_byte)
		return 0;

	for (i = 0; i < frame->pitch; i += sizeof(u32))
		hash = __hash_32(rol32(hash, 13) ^ *(const u32 *)&row[i]);

	return hash >> 16;
}

void glcd_motion_add(struct glcd_motion *motion, const struct glcd_frame *frame)
{
	unsigned int y;
	u16 *new;

	motion->latest = !motion->latest;
	new = &motion->hash[motion->latest ? frame->height : 0];
	for (y = 0; y < frame->height; y++)
		new[y] = glcd_hash_row(frame, y);
}

/* @votes is indexed by the distance, which may be negative. Returns how many rows voted. */
static unsigned int glcd_vote(u8 *votes, const u16 *old, const u16 *new, int height)
{
	/* Chains of old rows by hash. Every chain ends in row 0, so that a link fits a byte. */
	u8 head[1 << BUCKET_BITS] = { }, next[GLCD_MAX_HEIGHT];
	unsigned int voters = 0;
	int y, row, left;

	for (y = 1; y < height; y++) {
		if (!old[y])
			continue;
		next[y] = head[hash_32(old[y], BUCKET_BITS)];
		head[hash_32(old[y], BUCKET_BITS)] = y;
	}

	for (y = 0; y < height; y++) {
		if (!new[y] || new[y] == old[y])
			continue;
		voters++;
		row = head[hash_32(new[y], BUCKET_BITS)];
		for (left = VOTES_PER_ROW; left; row = next[row], left--) {
			if (old[row] == new[y])
				votes[row - y]++;
			if (!row)
				break;
		}
	}

	return voters;
}

/**
 * glcd_motion_guess() - the likeliest scrolls between the last two frames
 * @motion: has seen both frames
 * @height: rows in a frame
 * @shift: receives the distances in rows, best first; positive is upwards
 *
 * Return: the number of guesses.
 */
unsigned int glcd_motion_guess(const struct glcd_motion *motion, unsigned int height,
			       int shift[GLCD_MOTION_GUESSES])
{
	u8 ballot[2 * GLCD_MAX_HEIGHT] = { }, *votes = &ballot[GLCD_MAX_HEIGHT];
	const u16 *old = &motion->hash[motion->latest ? 0 : height];
	const u16 *new = &motion->hash[motion->latest ? height : 0];
	unsigned int count, enough;
	int distance;

	/* A scroll that explains less than a quarter of the change saves too little. */
	enough = glcd_vote(votes, old, new, height) / 4 + 1;

	for (count = 0; count < GLCD_MOTION_GUESSES; count++) {
		int best = 0;

		for (distance = 1; distance < (int)height; distance++) {
			if (votes[distance] > votes[best])
				best = distance;
			if (votes[-distance] > votes[best])
				best = -distance;
		}
		if (votes[best] < enough)
			break;

		/* A runner-up is worth pricing only if it comes close. */
		enough = max(enough, votes[best] / 2U);
		shift[count] = best;
		votes[best] = 0;
	}

	return count;
}
