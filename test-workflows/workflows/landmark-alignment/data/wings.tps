LM=4
1 1
7 1
5 4
3 2
ID=right
LM=4
20 2
20 14
14 10
18 6
ID=larger
LM=4
9 1
3 1
5 4
7 2
ID=left
LM=4
2 3
8 3
6 6
-1 -1
ID=torn
