"""The reviewer's desk: routes, pages and the job folder. It computes no verdict."""
