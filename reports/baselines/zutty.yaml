# Written by `vtproof check --update-baseline`. A case with a finding is named; any other is
# four characters made from its name.
format: 2
revision: 4
target: zutty
version: Zutty 0.16-DEBUG
profile: xterm
intermittent:
  differs:
  - DCH
  - DECDC
  - DECIC
  - ECH
  - ED
  - EL
  - ICH
remeasured:
  BEL:
    8: '*'
  BS:
    8: 02zs 1e1g 6z0b a6jh h3tk h9wo mmdz na19 nkay
  CHA:
    8: 1e1g 4yh4 7c7g a6jh d758 na19 nkay vpq5 y4ec
  CPR:
    8: 02zs 1e1g 4b62 a6jh akah cf1f h1mt h9wo kbjk na19 vpq5 vrk1
  CR:
    8: 02zs 1e1g 4i3b a6jh akah b29t dydw h9wo kbjk ldmq na19 nkay nsqy
  CUB:
    8: 1e1g 4813 a6jh d758 dfaq h9wo vpq5
  CUD:
    8: 1e1g 4813 6ag9 82qy a6jh amrn d758 dy7g knuk na19 nime o1ge okg0 t3wg v3pm vpq5 zg1y
  CUF:
    8: 1e1g 4813 6ag9 6z0b a6jh d758 h9wo na19 nime pa1u u71u v3pm vpq5
  CUP:
    8: 0svr 134q 1e1g 1rz0 20bj 3tbd 3zes 4f7d 4r87 5wq6 609a 6j58 7c7g 7t7n 8fhy 8vr5 a6jh aeil d758 fa5t h9wo ihg2 jybb ls6n mf7q mzgm nkay nsu2 oo9v oqxp rdgr tkrm uhqa ux81 vpq5 wlyv y4ec y5vg
  CUU:
    8: 1e1g 4813 a6jh d758 h9wo nime npde o1ge pa1u vpq5
  DA1:
    8: 1e1g 7qf8 a6jh nkay o7vc xmwv
  DA2:
    8: '*'
  DCH:
    8: bacw d758 hpbb jhtn na19 nime rh48 rr8z vpq5 xifo
  DECAWM:
    8: 1e1g a6jh fq1t gtv8 n5r1 nkay s28a s4gz split xx4t
  DECCKM:
    8: 3qe3 o5nw ry7z
  DECDSR.996:
    8: '*'
  DECKPAM:
    8: '*'
  DECKPNM:
    8: 3qe3 fdfb
  DECLRMM:
    8: 02zs 64gp ng42 uwtm
  DECOM:
    7: 3q9y homes-the-cursor-though-it-was-reset-already
  DECRC:
    7: 3fao kcc2
    8: iosf
  DECRQM.PRIVATE:
    8: '*'
  DECRQSS.DECSCUSR:
    8: 1e1g a6jh id0n vpq5
  DECRQSS.SGR:
    8: 3m6l 6mpa b0jr dtzf p8uy pjsd szsd t3n8 tb4y
  DECSC:
    8: 02zs l661 njex ps09 tooe
  DECSCUSR:
    8: 2aft 3qe3 6z5p gcx1 glwd to28
  DECSDM:
    5: '*'
  DECSET:
    8: zwnp
  DECSET.1000:
    8: 3qe3 na19 o5nw ry7z
  DECSET.1002:
    8: 3qe3 8arv jekj na19 o5nw ry7z
  DECSET.1003:
    8: 3qe3 na19 o5nw ry7z
  DECSET.1004:
    8: 3qe3 o5nw ry7z
  DECSET.1005:
    8: 3qe3
  DECSET.1006:
    8: 3qe3 na19 o5nw ry7z
  DECSET.1015:
    8: 3qe3 na19 o5nw ry7z
  DECSET.1016:
    8: '*'
  DECSET.1047:
    7: 79f8 bk4d finds-the-alternate-screen-as-mode-1049-left-it
  DECSET.1049:
    8: 02zs a6jh akah jlo4 nkay split vkl8 w0v1
  DECSET.1070:
    5: '*'
  DECSET.12:
    8: 3qe3 na19 o5nw ry7z
  DECSET.2004:
    8: 3qe3 o5nw ry7z
  DECSET.2026:
    8: '*'
  DECSET.2027:
    8: '*'
  DECSET.2031:
    8: '*'
  DECSET.2048:
    8: '*'
  DECSET.47:
    7: 79f8
  DECSET.8452:
    5: '*'
  DECSLRM:
    8: 1e1g 5dm3 cv2o e3kb g5v5 ignores-a-region-of-one-column rtgs vpq5 yv8m ze43
  DECSTBM:
    7: 03mf takes-a-bottom-margin-of-0-as-the-last-row
    8: 1e1g 5dm3 na19 rtgs vpq5
  DECTCEM:
    8: '*'
  DL:
    7: h6kj
    8: 1e1g 4oxk 4ss8 5j57 8p78 a6jh c32w d6la d758 eu8t gg4f ijgj jii5 kslf lgna na19 nime pa1u ubh3 v3pm vpq5 wrmk y5vg
  DSR.5:
    8: '*'
  ECH:
    7: 04k7
    8: 1e1g a6jh d758 ddny ihv7 jhtn lgna na19 vpq5 xifo
  ED:
    8: 1e1g 37wr 3elf 9cs9 a6jh bbg9 d758 ddny f4l4 h9wo iws7 jhtn kjbb kq6c kslf lgna mxby na19 ndax nkay px7t qwdv v3pm vpq5 wn52 xifo yx6l zhio
  ED.3:
    5: '*'
  EL:
    8: 1e1g 3elf 3s6v 6ecr 9cs9 a6jh d758 ddny h9wo icjo iiki iws7 j953 jhtn kjbb kq6c l7ji l8d3 lgna men9 mxby na19 ndax o1ge oamr px7t qwdv s1j2 v3pm vpq5 xifo yx6l
  FOCUS.IN:
    8: '*'
  HISTORY:
    5: 1iws ehho zzn2
    8: bo2q lsmc ryhb ww7a xoa7 zwi3
  HISTORY.ALTERNATE:
    8: '*'
  HISTORY.DL:
    8: '*'
  HISTORY.ED:
    8: '*'
  HISTORY.KEPT:
    5: 7ni8 is-not-brought-back-by-sd outlasts-a-full-reset
    8: is-not-brought-back-by-ri split
  HISTORY.REGION:
    5: l4o1
    8: keeps-a-row-that-leaves-a-region-at-the-top keeps-nothing-from-a-lower-region leaves-the-rows-below-that-region-in-place
  HISTORY.STYLES:
    5: 0vcv
    8: pmr8 xtc9
  HISTORY.SU:
    5: keeps-no-more-rows-than-the-region-has keeps-nothing-from-a-lower-region
    8: 4h35 keeps-the-rows-that-leave-a-region-at-the-top vpq5
  HISTORY.WRAPS:
    8: '*'
  HT:
    7: iw0l
    8: 02zs 1e1g 6787 6z0b a6jh kfso ykdf
  ICH:
    8: 1e1g a6jh alkl asxm d758 na19 t6n2 vpq5
  IL:
    7: 7s05
    8: 1e1g 4oxk 5j57 8p78 a6jh c32w d6la d758 eu8t gg4f gr53 ijgj j6ig jii5 kslf lgna na19 nime pa1u ubh3 v3pm vpq5 y5vg
  IRM:
    7: rpm7 zde3
    8: 0aas
  KEY.BACKSPACE:
    8: 2d1u
  KEY.CTRL:
    8: 2l2i 2oqm
  KEY.CURSOR.APPLICATION:
    8: 2lv1 encu fw6h xkyg z5sa
  KEY.DELETE:
    8: 3y7p i9c4
  KEY.DOWN:
    8: dtdg encu z5eq
  KEY.END:
    8: 2t36 oqwh v36e
  KEY.ESCAPE:
    8: mfji ooa4
  KEY.F5-F12:
    8: 01qc 4vlr g1as wdrz
  KEY.HOME:
    8: ehvc t22q
  KEY.KEYPAD.DIGITS:
    5: '*'
  KEY.KITTY.ALTERNATE:
    8: 2n3q b7hw ub5s
  KEY.KITTY.DISAMBIGUATE:
    8: 4znq
  KEY.KITTY.EVENTS:
    8: 40fy wqy9 x5k7
  KEY.KITTY.LOCKS:
    5: '*'
  KEY.KITTY.TEXT:
    8: eqxf
  KEY.LEFT:
    8: o1l9 x4a2
  KEY.OTHER.1:
    8: vyw8
  KEY.OTHER.2:
    8: 487a 4znq 6cbf i4ow ubrs xrv2 xx39
  KEY.PAGE:
    8: 07jf 3sjr gx5a
  KEY.PF:
    8: i1m7
  KEY.RETURN:
    8: 2r6k fnvm
  KEY.TAB:
    8: j151
  KEY.TEXT:
    5: 3xnk 8qgm iccm ivww oz7w vdw5 whlg
    8: 905v 9g8o gbc1
  KEY.UP:
    8: 09qw fw6h i6gk
  KITTY.GRAPHICS:
    8: '*'
  KITTY.GRAPHICS.DELETE:
    5: '*'
  KITTY.GRAPHICS.LAYOUT:
    5: '*'
  KITTY.GRAPHICS.PLACEHOLDER:
    5: '*'
  KITTY.GRAPHICS.PUT:
    5: '*'
  KITTY.GRAPHICS.QUERY:
    8: '*'
  KITTY.GRAPHICS.SCREEN:
    5: '*'
  KITTY.POP:
    8: a6k7 na19
  KITTY.PUSH:
    8: 3czd
  KITTY.QUERY:
    8: '*'
  KITTY.SET:
    8: vor9
  LF:
    8: 02zs 164z 1e1g a6jh akah bkxk bnmg h9wo kbjk knuk na19 nkay tooe w678
  MOUSE.MOTION:
    8: 3okn 6o00 9zxv ajdb dy24 kjec nsyg
  MOUSE.PIXELS:
    8: fnel
  MOUSE.SGR:
    8: ajdb dnfj jeel mav8 mrx9 zg8b
  OSC.0:
    8: 7qf8
  OSC.10.QUERY:
    8: 1e1g 8g2u a6jh bjgn goes-on-to-the-next-colours vpq5
  OSC.104:
    8: x6eq
  OSC.11.QUERY:
    8: '*'
  OSC.112:
    8: vpq5 x6eq
  OSC.12:
    8: 1e1g 5v9y a6jh vn9i vpq5 z8a3
  OSC.133:
    8: '*'
  OSC.1337:
    5: '*'
  OSC.1337.FILE:
    5: 2jdc aunm hsmd jv9q u9we y07o
    8: 1p9h 35gh 4x1q eox5 f797 fb02
  OSC.2:
    8: 7qf8 ae29 bjgn kg2f q351 xg5z
  OSC.22:
    8: '*'
  OSC.4:
    8: 18vp 38vl 6med 7qf8 m704 yvqj
  OSC.52:
    8: '*'
  OSC.66:
    5: '*'
  OSC.66.SCALE:
    5: '*'
  OSC.7:
    8: '*'
  OSC.8:
    5: 5pzz
    7: zwab
    8: 2iti 64gp 9wra bjgn c0v7 c51p c74y dor0 gz3z oy2e vpq5 xai6 y3e0 y83y
  OSC.9:
    5: '*'
  OSC.9.4:
    5: '*'
  OSC.99:
    5: '*'
  OSC.99.QUERY:
    5: '*'
  PARSE.NUMBERS:
    8: cxb9 h1w8 l6hx l6r3 lwn4 pv0z vpq5
  PASTE.BRACKETED:
    8: 1ljw 2gwt 5p7b does-not-let-the-text-close-the-bracket does-not-make-a-closing-bracket-by-removing-one gnbr ojk4
  REFLOW:
    5: '*'
  REFLOW.ALTERNATE:
    8: '*'
  REFLOW.CURSOR:
    5: 1n6a 8ybs fuo0 goes-on-after-a-pending-wrap rehm
    8: 0u1f 2mlu 4fu4
  REFLOW.STYLES:
    5: yv1c
    8: k4dm l2rn
  REFLOW.TEXT:
    8: '*'
  REFLOW.WIDE:
    5: 0dyx s24f
    8: bist does-not-cut-a-wide-character p702
  REP:
    7: prints-nothing-after-a-c1-control prints-nothing-after-a-c1-control/split=1 prints-nothing-after-a-c1-control/split=2 prints-nothing-after-a-c1-control/split=3 prints-nothing-after-a-c1-control/split=4
  RESIZE:
    5: uwj7
    8: 45pv nge9 qboh xg0v
  RESIZE.HEIGHT:
    8: '*'
  RESIZE.REPORT:
    8: '*'
  RESIZE.SETTINGS:
    5: 0cza clears-the-side-margins yhrh
    8: 3bxk ie00
  RI:
    8: 02zs 1e1g 9emj akah bnmg na19 npde oics tooe vpq5 zrpi
  SCS.0:
    8: cup4 t6z1 u7g7
  SCS.B:
    8: gwqu rou6
  SGR.0:
    8: 1e1g 3nte 5amn 9q5f a6jh arbl br93 cr6e dsdr dupm f8nt h9wo or40 urbx vpq5 x2v5
  SGR.1:
    8: 02zs 1e1g 8z06 a6jh h9wo vpq5
  SGR.2:
    8: '*'
  SGR.22:
    8: dard szfi
  SGR.23:
    8: n2qq
  SGR.24:
    8: knt1 pq14
  SGR.27:
    8: unxa
  SGR.29:
    8: 7zto
  SGR.3:
    8: '*'
  SGR.30:
    8: '*'
  SGR.31:
    8: 02zs 1e1g a6jh h9wo nkay uvb8 vpq5
  SGR.32:
    8: '*'
  SGR.33:
    8: '*'
  SGR.34:
    8: '*'
  SGR.35:
    8: '*'
  SGR.36:
    8: '*'
  SGR.37:
    8: '*'
  SGR.38.2:
    8: dlfs i8hu n5xx u692 wdz4
  SGR.38.5:
    8: tutv
  SGR.39:
    8: wxhf
  SGR.4:
    8: '*'
  SGR.4.3:
    8: '*'
  SGR.40:
    8: '*'
  SGR.42:
    8: '*'
  SGR.43:
    8: '*'
  SGR.44:
    8: '*'
  SGR.46:
    8: '*'
  SGR.47:
    8: '*'
  SGR.48.2:
    8: dlfs ev8k n5xx u692
  SGR.48.5:
    8: cdn0 tutv
  SGR.49:
    8: hqqh
  SGR.58.5:
    8: kb8y lo9q
  SGR.59:
    8: '*'
  SGR.7:
    8: 02zs 1e1g 9zmt a6jh h9wo vpq5
  SGR.9:
    8: '*'
  SGR.90:
    8: '*'
  SGR.92:
    8: '*'
  SGR.93:
    8: '*'
  SGR.94:
    8: '*'
  SGR.96:
    8: '*'
  SGR.97:
    8: '*'
  SIXEL:
    5: qd74 zdil
    8: 2wls 352j 5ehw 6iwj azxk dh83 epex i1ka o2ji pfiz rkt4 slyn uz1t vpq5 yj0l zbm7 zwty
  SIXEL.COLOUR:
    8: '*'
  SIXEL.CURSOR:
    5: '*'
  SIXEL.RASTER:
    5: oq9p
    8: 19vc 91kx a325 ejz1 jem6 n8r9 r1t3 tagz vpq5 xlep
  SIXEL.SCREEN:
    5: 62zn 6snr 8hsr ag77 jkrl kzr7 ry7z shqs uc8z yzqv
    8: 94rd jtfv q968 vpq5 w4x1
  SU:
    8: 1e1g 1y4j 4813 4r87 8rnq a6jh d758 g5v2 h2u5 kslf lgna na19 roeb t3oo tt0s v8b4 vpq5 w1k0 xa90 y5vg
  TEXT:
    8: '*'
  TEXT.CLUSTER:
    5: 04qj 0f8j 1a1n 1si1 24v0 2oc4 2zx4 39oo 4a6d 5j0f 5l8c 6ero 76ls 76ol 8r8f 9yr8 a4p9 aoex az8f bb0f c9sm cao6 chji cjk9 cq2m d8xi e3th edf7 fdmv fzwk h444 iad5 itgh jw7r kg6p khck l0ad lvl1 m0u0 measured-in-last-column/jamo measured-in-last-column/joiners measured-in-last-column/skin-tone measured-in-last-column/text-selector mhr5 pf2b phuv qan4 qfek qhu4 qk5n t1ml t716 u03q x5lh xiyo xmqp xsyi z69e zzwv
    8: 2840 jn7i m4sz p3tx pvkt q552 xfvw
  TEXT.CLUSTER.2027:
    5: 04qj 0can 0f8j 1a1n 1si1 24v0 2840 2oc4 2zx4 39oo 4a6d 5j0f 5l8c 6ero 76ls 76ol 8r8f 9yr8 a4p9 aoex az8f bb0f bgcy blvo c9sm cao6 chji cjk9 cq2m d8xi dz9f e3th edf7 fdmv fzwk h444 iad5 itgh jn7i jw7r kg6p khck l0ad lvl1 m0u0 m4sz mhr5 nwqy p3tx pf2b phuv q552 qan4 qfek qhu4 qk5n sfit t1ml t716 t787 u03q w4zd x5lh xfvw xiyo xmqp xsyi zzwv
    8: na19 q9ic
  TEXT.COMBINING:
    5: 1e0t 6y03 8qny g20i kgj0 vuat wbzq whjh zeu9
    8: 0sbo
  TEXT.EMOJI:
    5: 1tiw 3cpp 6s9x cy9s j7ih uw3c yjjg
    8: 46g3 4q12 gq19 nq3w o4dt pr7k vpq5
  TEXT.UTF8:
    8: 0qrh 1i84 5xy8 9ep8 b0b9 d1fx f2jl fgxi gg2m h3n9 mwwe r8eh sz8f t2vx vpq5 w1hr y2lf zg4g
  TEXT.WIDE:
    8: 02cu 46g3 86t8 a7xw ck8g e959 eq73 oo8h r6v2 szvu t7zq v83f vpq5 x973 zxmn
  TMUX.PASSTHROUGH:
    5: '*'
  VPA:
    8: 1e1g 20bj a6jh d758 na19 qw0k vpq5
  XTGETTCAP:
    8: '*'
  XTGETTCAP.EXTENSIONS:
    8: '*'
  XTMODKEYS:
    8: 8r8d o2jj yls3
  XTQMODKEYS:
    8: 1e1g a6jh cvro fresh w4m4
  XTRESTORE:
    8: 7dmh e1f5 steh tw0y w65a
  XTSAVE:
    8: '*'
  XTSMGRAPHICS:
    5: '*'
  XTSMGRAPHICS.SET:
    5: '*'
  XTVERSION:
    8: '*'
  XTWINOPS.14:
    8: '*'
  XTWINOPS.18:
    8: 1e1g 77xh a6jh h9wo nkay
  XTWINOPS.22:
    8: '*'
  XTWINOPS.23:
    8: foo1
entries:
  ACK:
    fail: prints-nothing
  ANNOUNCE.1:
    pass: d96a
    unsupported: atr8 ba3l s91r
    blocked: x9ox
  ANNOUNCE.2:
    pass: d96a
    unsupported: atr8 ba3l s91r
  ANNOUNCE.3:
    pass: d96a e53i
    unsupported: atr8 ba3l
  ANNOUNCE.SHIFTS:
    pass: truk
  APC:
    pass: kl07
    fail: does-not-end-at-a-lone-backslash prints-nothing
    differs: does-not-end-at-bel swallows-format-effectors
  BDSM:
    pass: d96a
  BEL:
    pass: d96a na19
    unobservable: unai
  BPH:
    pass: truk
  BS:
    pass: 02zs 1e1g 6z0b 7k4k 8c95 a6jh akah b29t dydw fkrl h3tk h9wo kbjk kdmy mmdz na19 nsqy o1jq vdwq
    blocked: jpit nkay
  C0-SET:
    fail: is-consumed-without-a-trace
  C1-SET:
    fail: is-consumed-without-a-trace
  CAN:
    pass: 1n2b 3qe3 v89w
    differs: abandons-a-string does-nothing-outside-a-sequence
  CBT:
    pass: 1y4j 3adg 47ox 4ikk 4mkz 4ptg 5j57 5kgy 788j 80sw 8suy 9gew 9tpb amrn atoa cm8x d758 dujy e4dn fc5u fgfk giq2 h3tn h7gm hay7 jii5 js26 kk61 kxvf mi3d mmdz n16c nime nmmt o1ge okg0 p67s pa1u pt6z q66b qfiv r0uq syii t3oo tmth tp08 v3pm vmar wb30 wfdq zisw zq4e
    differs: wrap-pending/n=0 wrap-pending/n=1 wrap-pending/n=absent wrap-pending/n=last wrap-pending/n=past wrap-pending/usual
    blocked: c23f idx6 l8q8 oamz v259
  CHA:
    pass: 0svr 192v 1e1g 4r87 4yh4 5wq6 609a 7c7g 8dc6 8fhy 95vh 9mt0 9wip a6jh akps bxfm d758 d9ic dis4 e4dn h6us hay7 jsxl maja mf7q mguh na19 nl2t nsfj oqxp rfjs snzh swds tkrm uhqa vpq5 y4ec y5vg
    blocked: 05tu dysu idx6 j5vo kg3s ljor nkay stn5
  CHT:
    pass: 1y4j 47ox 4813 4ikk 4mkz 5j57 6ag9 8n79 8rnq 8suy 9tpb amrn atoa cm8x cn3x d758 dujy e4dn egr5 fc5u fgfk gaqi giq2 h3tn h7gm hay7 jii5 kxvf mi3d n16c nime nmmt o1ge okg0 p67s pa1u q66b qfiv qoc2 t3oo tmth tp08 tvaw tzqn u6ft v3pm vmar vn5r wb30 wfdq zisw
    differs: right-of-margins/n=0 right-of-margins/n=1 right-of-margins/n=absent wrap-pending/usual
    blocked: c23f idx6 l8q8 oamz v259
  CMD:
    pass: truk
  CNL:
    pass: 0420 0ccj 1fi7 1hs1 27fu 47pc 4813 4ehg 4ikk 4oxk 4qun 4r87 4y47 5j57 6ag9 6u62 8c7w 8n79 8p78 9atm amrn atoa b3hv beqy bj2k c23f c32w cn3x cuap d758 dnj2 e4dn efmd fgfk g3hg g5v2 gg4f h7gm h8yo hay7 idx6 ijgj jii5 knpo ktbn kxvf l7ho l8q8 lqqu mf7q mi3d n16c n7r6 nime noze o1ge oamz okg0 pa1u pfe3 pu8w qoc2 qw5o roeb rp92 sdo4 si0q t2k7 tj06 tmth tt0s tzqn v259 v3pm vn5r wfdq xa90 xch9 xirm y5vg yirf z3ja zg1y
  CPL:
    pass: 0ccj 15qs 1fi7 1hs1 27fu 3adg 3m3n 47pc 4813 4ehg 4ikk 4oxk 4r87 4y47 5j57 5z9z 6u62 788j 8n79 8p78 amrn atoa b3hv beqy bj2k bwg9 c23f c32w cn3x cuap d758 dnj2 e4dn efmd fgfk g3hg gg4f h7gm h8yo hay7 idx6 ijgj jii5 knpo kxvf l7ho l8q8 mf7q mi3d n16c n7r6 nime noze o1ge oamz okg0 pa1u pfe3 pu8w qw5o rp92 sdo4 si0q t2k7 tj06 tj8y tmth v259 v3pm vn5r wfdq xa90 xch9 y5vg yirf z1la z3ja
  CPR:
    pass: 02zs 164z 1e1g 4b62 a6jh akah b29t bnmg cf1f dydw fkrl h1mt h9wo kbjk na19 nsqy svy3 vpq5 vrk1 wi5z ws7c zrpi
  CPR.RECEIVED:
    pass: truk
  CR:
    pass: 02zs 1e1g 4i3b 7k4k 8c95 a6jh akah b29t dydw fkrl h9wo jpit kbjk kdmy ldmq na19 nsqy o1jq vdwq
    blocked: nkay
  CRM:
    pass: i25p
    unobservable: jnfy
  CUB:
    pass: 1e1g 1fi7 1y4j 3adg 47ox 4813 4ikk 4mkz 4ptg 5j57 788j 80sw 8dyt 8n79 8rnq 8suy 9gew 9tpb a6jh amrn atoa bn4v cm8x cn3x d758 dfaq dnj2 e4dn fc5u fgfk g0z4 gaqi giq2 h3tn h7gm h9wo hay7 jii5 kk61 kxvf lxze mf7q mi3d mmdz n16c nime nmmt o1ge okg0 p64t p67s pa1u pt6z q66b qfiv r0uq ro9v rwkk sm21 syii t3oo tmth tnmf tp08 tzqn v3pm vmar vn5r vpq5 w1k0 wb30 wfdq zisw
    blocked: 8cyv 9atm c23f hbxr idx6 l8q8 oamz pdi9 rc0q v259
  CUD:
    pass: 0420 0ccj 1e1g 1fi7 1hs1 27fu 47pc 4813 4ehg 4ikk 4oxk 4qun 4r87 4y47 5j57 6ag9 6u62 82qy 8c7w 8n79 8p78 a6jh amrn atoa b3hv beqy bj2k c32w cn3x d758 dnj2 dy7g e4dn efmd fgfk g3hg g5v2 gg4f h7gm h8yo hay7 ijgj jii5 knpo knuk kxvf l7ho lqqu mf7q mi3d n16c n7r6 na19 nime noze o1ge okg0 pa1u pfe3 pu8w qoc2 qw5o roeb rp92 rwkk sdo4 si0q t2k7 t3wg tj06 tmth tt0s tzqn v3pm vn5r vpq5 vxyv wfdq xa90 xch9 xirm y5vg yirf z3ja zg1y
    blocked: 9atm c23f idx6 l8q8 oamz v259
  CUF:
    pass: 1e1g 1wmc 1y4j 47ox 4813 4ikk 4mkz 5j57 6ag9 6z0b 8n79 8rnq 8suy 9tpb a6jh amrn atoa bn4v cm8x cn3x d758 dujy e4dn egr5 fc5u fgfk gaqi giq2 h3tn h7gm h9wo hay7 jii5 kxvf mf7q mi3d n16c na19 nime nmmt o1ge okg0 p64t p67s pa1u qfiv qoc2 rwkk sm21 t3oo tmth tnmf tp08 tzqn u6ft u71u v3pm vmar vn5r vpq5 w1k0 wb30 wfdq zisw
    fail: goes-on-to-the-last-column-from-beyond-the-right-margin right-of-margins/n=0 right-of-margins/n=1 right-of-margins/n=absent right-of-margins/n=last right-of-margins/n=past right-of-margins/usual
    blocked: 9atm c23f idx6 l8q8 oamz v259
  CUP:
    pass: 0cfq 0svr 134q 15fq 192v 1ck3 1e1g 1rz0 20bj 3gp2 3tbd 3zes 4f7d 4kd6 4r87 5wq6 609a 6j58 6ljf 7c7g 7t7n 8dc6 8fhy 8kae 8vr5 95vh 9mt0 9wip a6jh aeil akps bxfm d758 d9ic dis4 dyav e4dn eg6j fa5t fm0q gbob h6us h9wo hay7 hdkb ihg2 iqx6 j9od jchk jsxl jybb k6ji ls6n maja mf7q mzgm nl2t nsfj nsu2 oo9v oqxp p2i4 psfp q1h9 rdgr rfjs rwkk snzh swds t5ys tkrm uhqa ux81 v3kc vpq5 wlyv xevj y4ec y5vg zbq5
    fail: box-origin/line=past origin/line=past
    blocked: 05tu 0x0u 5foo 82fh dysu idx6 j5vo jx2o kg3s ljor nkay stn5 t4vd
  CUU:
    pass: 0ccj 15qs 1e1g 1fi7 1hs1 27fu 3adg 3m3n 47pc 4813 4ehg 4ikk 4oxk 4r87 4y47 5j57 5z9z 6u62 788j 8n79 8p78 9xne a6jh amrn atoa b3hv beqy bj2k bwg9 c32w cn3x d758 dnj2 e4dn efmd fgfk g3hg gg4f h7gm h8yo h9wo hay7 ijgj jii5 knpo kxvf l7ho mf7q mi3d n16c n7r6 nime noze npde o1ge okg0 pa1u pfe3 pu8w qw5o rp92 rwkk sdo4 si0q t2k7 tj06 tmth v3pm vn5r vpq5 wfdq xa90 xch9 y5vg yirf z1la z3ja
    blocked: c23f idx6 l8q8 oamz v259
  DA1:
    pass: 1e1g 7qf8 a6jh o7vc xmwv
    differs: does-not-answer-another-request
    blocked: nkay
  DA2:
    pass: 1e1g 9we9 a6jh xmwv
    differs: does-not-answer-an-echo-of-its-own-answer
  DA3:
    unsupported: nvci w0o9 xmwv
  DC1:
    fail: prints-nothing
  DC2:
    fail: prints-nothing
  DC3:
    blocked: d96a
  DC4:
    fail: prints-nothing
  DCH:
    pass: 01d0 0884 16ww 1wmc 1y4j 2alj 3zxa 44ek 47ox 4813 4ikk 4lzm 4mkz 4oxk 5hjz 5j57 6ag9 6u62 80sw 8a7j 8esc 8n79 8p78 8rnq 8suy 9tpb amrn atoa b72e bacw bn4v bwg9 c32w cm8x cn3x d6la d758 ddny dujy e4dn efmd egr5 eqx6 f1w8 fc5u fgfk gaqi gg4f giq2 gj8u h3tn h7gm hay7 hkre ijgj ijk6 jii5 kdsx kk61 knpo kxvf kyvg lgna lqqu mf7q mi3d n16c n4ge na19 nime nmmt noze o1ge okg0 p64t p67s pa1u pbc4 pbkj ptgi pu8w q66b qfiv qoc2 r0uq ra9d rp92 rr8z s60k sk7t sm21 swwa sx1w t00c t2k7 t3oo tmth tnmf tp08 tt0s tzqn u7s9 uvfc v3pm vmar vn5r vpq5 w0ue w1k0 wb30 wfdq wl61 xirm xobp y5vg y793 z1la zisw
    fail: moves-renditions-with-their-characters
    differs: above-margins/n=0 above-margins/n=1 above-margins/n=absent above-margins/n=last above-margins/n=past above-margins/usual below-margins/n=0 below-margins/n=1 below-margins/n=absent below-margins/n=last below-margins/n=past below-margins/usual within-wide/usual
    blocked: 9atm c23f idx6 l8q8 oamz v259
    unobservable: 8h2e esqs hpbb jfww jhtn ntun pugy rh48 xifo xssm yo9h
  DCSM:
    pass: d96a
  DECALN:
    pass: 02zs 0a1o 48oz bnmg kh09 w49s
    differs: homes-the-cursor moves-the-margins-to-the-edges-of-the-screen origin
    blocked: 6wqb jpit pxsd
  DECANM:
    pass: 4jhg d468 e2om v0zd yw6b
    differs: setting-it-leaves-the-character-sets-alone suspends-autowrap suspends-insert-mode suspends-the-rendition
  DECARM:
    pass: 3qe3
    unobservable: ry7z
  DECAUPSS:
    pass: 3qe3
    blocked: ddam z8my
  DECAWM:
    pass: 01j8 02zs 0a1o 164z 1e1g 7k4k 8c95 9wmv a3ce a6jh akah bnmg bxi2 dydw fkrl fq1t gtv8 jpit kbjk kdmy n5r1 nsqy o1jq pdiw qilr s28a s4gz wi5z ws7c xx4t zrpi
    fail: split
    blocked: jt18 nkay vdwq z6n7
  DECBI:
    pass: 02zs 4zpa 7k4k 8c95 9wmv akah b29t dydw eym1 fkrl h3tk ji21 kbjk kpej nsqy o1jq pdiw pn00 qilr qssu tooe vdwq wgt5
    fail: does-nothing-at-an-edge-that-is-not-the-margin left-of-box-top left-of-margins moves-on-left-of-the-left-margin right-of-box-bottom
    blocked: jpit
  DECBKM:
    pass: 3qe3
    unobservable: 5nfv j54z o5nw ry7z
  DECCARA:
    fail: adds-to-the-attributes-that-are-there applies-values-in-order clears-one-attribute conceals-with-8 counts-from-the-margins-in-origin-mode ignores-colours inside-margins/absent inside-margins/b=0 inside-margins/b=1 inside-margins/b=absent inside-margins/b=huge inside-margins/b=last inside-margins/b=past inside-margins/l=0 inside-margins/l=1 inside-margins/l=absent inside-margins/l=huge inside-margins/l=last inside-margins/l=past inside-margins/r=0 inside-margins/r=1 inside-margins/r=absent inside-margins/r=huge inside-margins/r=last inside-margins/r=past inside-margins/t=0 inside-margins/t=1 inside-margins/t=absent inside-margins/t=huge inside-margins/t=last inside-margins/t=past inside-margins/usual inside-margins/value=0 inside-margins/value=1 inside-margins/value=22 inside-margins/value=24 inside-margins/value=25 inside-margins/value=27 inside-margins/value=4 inside-margins/value=5 inside-margins/value=absent leaves-the-pen-alone origin-at-top/absent origin-at-top/b=0 origin-at-top/b=1 origin-at-top/b=absent origin-at-top/b=last origin-at-top/b=past origin-at-top/l=0 origin-at-top/l=1 origin-at-top/l=absent origin-at-top/l=last origin-at-top/l=past origin-at-top/r=0 origin-at-top/r=1 origin-at-top/r=absent origin-at-top/r=last origin-at-top/r=past origin-at-top/t=0 origin-at-top/t=1 origin-at-top/t=absent origin-at-top/t=last origin-at-top/t=past origin-at-top/usual origin-at-top/value=0 origin-at-top/value=1 origin-at-top/value=22 origin-at-top/value=24 origin-at-top/value=25 origin-at-top/value=27 origin-at-top/value=4 origin-at-top/value=5 origin-at-top/value=absent sets-an-attribute-and-keeps-the-text styled/absent styled/b=0 styled/b=1 styled/b=absent styled/b=last styled/b=past styled/l=0 styled/l=1 styled/l=absent styled/l=last styled/l=past styled/r=0 styled/r=1 styled/r=absent styled/r=last styled/r=past styled/t=0 styled/t=1 styled/t=absent styled/t=last styled/t=past styled/usual styled/value=0 styled/value=1 styled/value=22 styled/value=24 styled/value=25 styled/value=27 styled/value=4 styled/value=5 styled/value=absent
    blocked: 0vl3 1qsd 1wi3 3wnb 4fhn 4fqy 4w5z 5571 5sln 9r82 cms6 dldw efft ewyg ftfl h5lz ipqj jvnx kqu7 lfaf nw7t qq68 r3je rw5o uly7 vmu0 wsdr x1zw xfhn y94r zoop zruu
  DECCAVT:
    pass: truk
  DECCIR:
    fail: counts-from-the-corner-in-origin-mode reports-a-pending-wrap reports-bold-and-inverse reports-origin-mode reports-the-position reports-the-sets-and-which-is-invoked reports-underline-and-blink
    blocked: a2th sxj3
  DECCKM:
    pass: 3qe3
    unobservable: 6yl3 o5nw ry7z
  DECCOLM:
    pass: b07m lgr6
    differs: resets-origin-mode-along-with-the-width
    unobservable: 3t1o egb0 i8af llxo ng42 o0ot
  DECCRA:
    fail: copies-a-rectangle copies-blanks-over-text copies-down-and-right-over-itself copies-the-attributes copies-up-and-left-over-itself counts-from-the-margins-in-origin-mode drops-what-would-land-off-the-screen inside-margins/absent inside-margins/b=0 inside-margins/b=1 inside-margins/b=absent inside-margins/b=last inside-margins/b=past inside-margins/column=0 inside-margins/column=1 inside-margins/column=absent inside-margins/column=last inside-margins/column=past inside-margins/from_page=absent inside-margins/l=0 inside-margins/l=1 inside-margins/l=absent inside-margins/l=last inside-margins/l=past inside-margins/line=0 inside-margins/line=1 inside-margins/line=absent inside-margins/line=last inside-margins/line=past inside-margins/r=0 inside-margins/r=1 inside-margins/r=absent inside-margins/r=last inside-margins/r=past inside-margins/t=0 inside-margins/t=1 inside-margins/t=absent inside-margins/t=last inside-margins/t=past inside-margins/to_page=absent inside-margins/usual inside-sides/absent inside-sides/b=0 inside-sides/b=1 inside-sides/b=absent inside-sides/b=huge inside-sides/b=last inside-sides/b=past inside-sides/column=0 inside-sides/column=1 inside-sides/column=absent inside-sides/column=huge inside-sides/column=last inside-sides/column=past inside-sides/extra inside-sides/from_page=absent inside-sides/l=0 inside-sides/l=1 inside-sides/l=absent inside-sides/l=huge inside-sides/l=last inside-sides/l=past inside-sides/line=0 inside-sides/line=1 inside-sides/line=absent inside-sides/line=huge inside-sides/line=last inside-sides/line=past inside-sides/r=0 inside-sides/r=1 inside-sides/r=absent inside-sides/r=huge inside-sides/r=last inside-sides/r=past inside-sides/t=0 inside-sides/t=1 inside-sides/t=absent inside-sides/t=huge inside-sides/t=last inside-sides/t=past inside-sides/to_page=absent inside-sides/usual keeps-the-colours-when-the-copy-runs-off-the-right-edge origin-at-top/absent origin-at-top/b=0 origin-at-top/b=1 origin-at-top/b=absent origin-at-top/b=last origin-at-top/b=past origin-at-top/column=0 origin-at-top/column=1 origin-at-top/column=absent origin-at-top/column=last origin-at-top/column=past origin-at-top/from_page=absent origin-at-top/l=0 origin-at-top/l=1 origin-at-top/l=absent origin-at-top/l=last origin-at-top/l=past origin-at-top/line=0 origin-at-top/line=1 origin-at-top/line=absent origin-at-top/line=last origin-at-top/line=past origin-at-top/r=0 origin-at-top/r=1 origin-at-top/r=absent origin-at-top/r=last origin-at-top/r=past origin-at-top/t=0 origin-at-top/t=1 origin-at-top/t=absent origin-at-top/t=last origin-at-top/t=past origin-at-top/to_page=absent origin-at-top/usual styled/absent styled/b=0 styled/b=1 styled/b=absent styled/b=last styled/b=past styled/column=0 styled/column=1 styled/column=absent styled/column=last styled/column=past styled/from_page=absent styled/l=0 styled/l=1 styled/l=absent styled/l=last styled/l=past styled/line=0 styled/line=1 styled/line=absent styled/line=last styled/line=past styled/r=0 styled/r=1 styled/r=absent styled/r=last styled/r=past styled/t=0 styled/t=1 styled/t=absent styled/t=last styled/t=past styled/to_page=absent styled/usual
  DECDC:
    pass: 0420 0884 0ccj 16ww 1hs1 1wmc 1y4j 27fu 2alj 34gb 44ek 47ox 47pc 4813 4ehg 4ikk 4lzm 4mkz 4oxk 4qun 4r87 4y47 5j57 6ag9 6ii4 6u62 80sw 8a7j 8c7w 8esc 8n79 8p78 8rnq 8suy 9tpb amrn aoi5 atoa b3hv b72e beqy bj2k bn4v bwg9 c32w cm8x cn3x d6la d758 dcjx ddny dfu4 dujy e4dn efmd eqx6 eu8t f1w8 fc5u fgfk g3hg g5v2 gaqi gg4f giq2 gj8u h3tn h7gm h8yo hay7 ijgj ijk6 jii5 kk61 knpo kslf kxvf l7ho lgna lqqu m0cx mf7q mi3d n16c n4ge n7r6 nime nmmt noze nvh4 o1ge okg0 p64t p67s pa1u pbkj pfe3 ptgi pu8w q66b qeai qfiv qoc2 qw5o r0uq ra9d roeb rp92 s60k sdo4 si0q sk7t sm21 swwa sx1w t2k7 t3oo tj06 tmth tnmf tokz tp08 tt0s tzqn u7s9 uab2 ubh3 uesa uvfc v3pm v8b4 vmar vn5r w0ue w1k0 w8lz w9qm wb30 wfdq wl61 xa90 xch9 xirm xobp y5vg y793 yirf z1la z3ja zisw zsqb zstz
    differs: within-wide/usual
    blocked: 9atm c23f idx6 l8q8 oamz v259
    unobservable: 8h2e esqs g0jf hpbb jfww jhtn ntun pugy rh48 xifo xssm yo9h
  DECDHL.BOTTOM:
    unsupported: 02zs dsjs fkrl kbjk p3dl zrpi
    unobservable: avm8
  DECDHL.TOP:
    unsupported: 02zs dsjs fkrl kbjk p3dl zrpi
    unobservable: avm8
  DECDSR.15:
    unsupported: u4zp
    blocked: ena5
  DECDSR.25:
    unsupported: dm2p
    blocked: ena5
  DECDSR.26:
    unsupported: q5u1
    blocked: ena5
  DECDSR.5:
    unsupported: icm4
  DECDSR.53:
    unsupported: kztl
    blocked: vm8b
  DECDSR.55:
    unsupported: kztl
    blocked: vm8b
  DECDSR.56:
    unsupported: sscj
    blocked: vm8b
  DECDSR.62:
    unsupported: hx62
    blocked: cm6h
  DECDSR.63:
    unsupported: 13ex c3ef
    blocked: cm6h
  DECDSR.75:
    unsupported: 8wun
    blocked: cm6h
  DECDSR.85:
    unsupported: oj32
    blocked: cm6h
  DECDSR.996:
    unsupported: 1e1g a6jh rygj
  DECDWL:
    unsupported: 02zs 454d dsjs fkrl i9l9 k3bm kbjk opqy p3dl tnv0 v52z zrpi zvm1
    unobservable: avm8
  DECEFR:
    pass: 3qe3 lc8c
    unobservable: ncc3
  DECEKEM:
    pass: 3qe3
  DECELR:
    pass: 3qe3 lc8c
    unobservable: 9pg6
  DECERA:
    fail: coloured/absent coloured/b=0 coloured/b=1 coloured/b=absent coloured/b=last coloured/b=past coloured/l=0 coloured/l=1 coloured/l=absent coloured/l=last coloured/l=past coloured/r=0 coloured/r=1 coloured/r=absent coloured/r=last coloured/r=past coloured/t=0 coloured/t=1 coloured/t=absent coloured/t=last coloured/t=past coloured/usual counts-from-the-margins-in-origin-mode erases-a-rectangle erases-the-attributes gives-the-cells-the-rendition-of-the-pen ignores-a-rectangle-that-is-inside-out inside-margins/absent inside-margins/b=0 inside-margins/b=1 inside-margins/b=absent inside-margins/b=last inside-margins/b=past inside-margins/l=0 inside-margins/l=1 inside-margins/l=absent inside-margins/l=last inside-margins/l=past inside-margins/r=0 inside-margins/r=1 inside-margins/r=absent inside-margins/r=last inside-margins/r=past inside-margins/t=0 inside-margins/t=1 inside-margins/t=absent inside-margins/t=last inside-margins/t=past inside-margins/usual inside-sides/absent inside-sides/b=0 inside-sides/b=1 inside-sides/b=absent inside-sides/b=huge inside-sides/b=last inside-sides/b=past inside-sides/extra inside-sides/l=0 inside-sides/l=1 inside-sides/l=absent inside-sides/l=huge inside-sides/l=last inside-sides/l=past inside-sides/r=0 inside-sides/r=1 inside-sides/r=absent inside-sides/r=huge inside-sides/r=last inside-sides/r=past inside-sides/t=0 inside-sides/t=1 inside-sides/t=absent inside-sides/t=huge inside-sides/t=last inside-sides/t=past inside-sides/usual leaves-the-colours-of-the-cells origin-at-top/absent origin-at-top/b=0 origin-at-top/b=1 origin-at-top/b=absent origin-at-top/b=last origin-at-top/b=past origin-at-top/l=0 origin-at-top/l=1 origin-at-top/l=absent origin-at-top/l=last origin-at-top/l=past origin-at-top/r=0 origin-at-top/r=1 origin-at-top/r=absent origin-at-top/r=last origin-at-top/r=past origin-at-top/t=0 origin-at-top/t=1 origin-at-top/t=absent origin-at-top/t=last origin-at-top/t=past origin-at-top/usual reaches-the-edges-of-the-screen-by-default starts-at-the-origin-by-default styled/absent styled/b=0 styled/b=1 styled/b=absent styled/b=last styled/b=past styled/l=0 styled/l=1 styled/l=absent styled/l=last styled/l=past styled/r=0 styled/r=1 styled/r=absent styled/r=last styled/r=past styled/t=0 styled/t=1 styled/t=absent styled/t=last styled/t=past styled/usual
    blocked: 15ea 3gs9 4w48 4w5g 5pqt 6b9z 98ul 9q97 aut0 b9za c9kh d4zz g2n7 grbh hao6 j31v n7ub neeo q7sr v9mb y9mc z2p1
  DECFI:
    pass: 01j8 02zs 1xhc 4eme 7k4k 8c95 9wmv akah b29t dydw eym1 fkrl ji21 kbjk kdmy kpej ms8n nsqy o1jq pdiw qilr qssu tooe wgt5
    fail: does-nothing-at-an-edge-that-is-not-the-margin moves-on-right-of-the-right-margin right-of-box-bottom right-of-margins
    blocked: jpit
  DECFRA:
    fail: coloured/absent coloured/b=0 coloured/b=1 coloured/b=absent coloured/b=last coloured/b=past coloured/code=126 coloured/code=127 coloured/code=31 coloured/code=32 coloured/code=absent coloured/l=0 coloured/l=1 coloured/l=absent coloured/l=last coloured/l=past coloured/r=0 coloured/r=1 coloured/r=absent coloured/r=last coloured/r=past coloured/t=0 coloured/t=1 coloured/t=absent coloured/t=last coloured/t=past coloured/usual counts-from-the-margins-in-origin-mode fills-a-rectangle ignores-the-code-of-a-control inside-margins/absent inside-margins/b=0 inside-margins/b=1 inside-margins/b=absent inside-margins/b=last inside-margins/b=past inside-margins/code=126 inside-margins/code=127 inside-margins/code=31 inside-margins/code=32 inside-margins/code=absent inside-margins/l=0 inside-margins/l=1 inside-margins/l=absent inside-margins/l=last inside-margins/l=past inside-margins/r=0 inside-margins/r=1 inside-margins/r=absent inside-margins/r=last inside-margins/r=past inside-margins/t=0 inside-margins/t=1 inside-margins/t=absent inside-margins/t=last inside-margins/t=past inside-margins/usual inside-sides/absent inside-sides/b=0 inside-sides/b=1 inside-sides/b=absent inside-sides/b=huge inside-sides/b=last inside-sides/b=past inside-sides/code=126 inside-sides/code=127 inside-sides/code=31 inside-sides/code=32 inside-sides/code=absent inside-sides/extra inside-sides/l=0 inside-sides/l=1 inside-sides/l=absent inside-sides/l=huge inside-sides/l=last inside-sides/l=past inside-sides/r=0 inside-sides/r=1 inside-sides/r=absent inside-sides/r=huge inside-sides/r=last inside-sides/r=past inside-sides/t=0 inside-sides/t=1 inside-sides/t=absent inside-sides/t=huge inside-sides/t=last inside-sides/t=past inside-sides/usual origin-at-top/absent origin-at-top/b=0 origin-at-top/b=1 origin-at-top/b=absent origin-at-top/b=last origin-at-top/b=past origin-at-top/code=126 origin-at-top/code=127 origin-at-top/code=31 origin-at-top/code=32 origin-at-top/code=absent origin-at-top/l=0 origin-at-top/l=1 origin-at-top/l=absent origin-at-top/l=last origin-at-top/l=past origin-at-top/r=0 origin-at-top/r=1 origin-at-top/r=absent origin-at-top/r=last origin-at-top/r=past origin-at-top/t=0 origin-at-top/t=1 origin-at-top/t=absent origin-at-top/t=last origin-at-top/t=past origin-at-top/usual stops-at-the-edges-of-the-screen styled/absent styled/b=0 styled/b=1 styled/b=absent styled/b=last styled/b=past styled/code=126 styled/code=127 styled/code=31 styled/code=32 styled/code=absent styled/l=0 styled/l=1 styled/l=absent styled/l=last styled/l=past styled/r=0 styled/r=1 styled/r=absent styled/r=last styled/r=past styled/t=0 styled/t=1 styled/t=absent styled/t=last styled/t=past styled/usual takes-the-character-from-the-set-in-use uses-the-attributes-of-the-pen
    differs: coloured/code=233 inside-margins/code=233 inside-sides/code=233 origin-at-top/code=233 styled/code=233
    blocked: 15ea 3gs9 4w48 4w5g 5pqt 6b9z 98ul 9q97 aifu aut0 b9za c9kh d4zz ftss g2n7 grbh hao6 j31v jw3l n7ub neeo q7sr tiho v9mb y9mc ytum yvu5 z2p1
  DECGEPM:
    pass: 3qe3
  DECGOFF:
    pass: truk
  DECGON:
    pass: truk
  DECHCP:
    pass: truk
  DECIC:
    pass: 0420 0884 0ccj 16ww 1hs1 1wmc 1y4j 27fu 2alj 34gb 44ek 47ox 47pc 4813 4ehg 4ikk 4lzm 4mkz 4oxk 4qun 4r87 4y47 5j57 6ag9 6u62 80sw 8a7j 8c7w 8esc 8n79 8p78 8rnq 8suy 9tpb amrn aoi5 atoa b3hv b72e beqy bj2k bn4v bwg9 c32w cm8x cn3x d6la d758 dcjx ddny dfu4 dujy e4dn efmd eqx6 eu8t f1w8 fc5u fgfk g3hg g5v2 gaqi gg4f giq2 gj8u h3tn h7gm h8yo hay7 ijgj ijk6 jii5 kk61 knpo kslf kxvf l7ho lgna lqqu ly15 m0cx mf7q mi3d n16c n4ge n7r6 nime nmmt noze nvh4 o1ge okg0 p64t p67s pa1u pbkj pfe3 pu8w q66b qeai qfiv qoc2 qw5o r0uq ra9d roeb rp92 s60k sdo4 si0q sk7t sm21 swwa sx1w t2k7 t3oo t3ux tj06 tmth tnmf tokz tp08 tt0s tugp tzqn u7s9 uab2 ubh3 uesa uvfc v3pm v8b4 vmar vn5r w0ue w1k0 w8lz w9qm wb30 wfdq wl61 xa90 xch9 xirm xobp y5vg y793 yirf z1la z3ja zisw zsqb
    fail: inserts-cells-without-a-rendition
    differs: drops-a-wide-character-that-it-cuts
    blocked: 9atm c23f idx6 l8q8 oamz v259
    unobservable: 8h2e esqs fvii hpbb jfww jhtn ntun pugy rh48 xifo xssm yo9h
  DECID:
    unsupported: nub1
  DECINLM:
    pass: 3qe3
  DECKEYS:
    pass: truk
  DECKPAM:
    pass: 3qe3
    unobservable: r1jk
  DECKPNM:
    pass: 3qe3
    unobservable: fdfb ymd4
  DECLL:
    pass: 3qe3
    unobservable: h92g j6dk quen
  DECLRMM:
    pass: 02zs 64gp 9k6d adla ag3r kdmy uwtm
    differs: box-origin inside-box inside-sides on-left-margin on-right-margin right-of-margins
    unobservable: ng42
  DECLRP.BUTTON:
    unsupported: 4c9q 4eyk 7hoj aw9o bcwn o1cr rtn3 y7n7 zb6e
  DECLRP.FILTER:
    unsupported: 1fim dsim jors p3xv qhxg r8ho row9
  DECLTM:
    pass: 3qe3
  DECMC:
    pass: undx
  DECMC.1:
    pass: 3qe3
    unobservable: g9si
  DECMC.10:
    pass: 3qe3
    unobservable: 20sb 6ksg
  DECMC.11:
    pass: 3qe3
    unobservable: yfcx
  DECMC.4:
    pass: 3qe3
    unobservable: 5ag4
  DECMC.5:
    pass: 3qe3
    unobservable: m7gb yk69
  DECMC.AUTOPRINT:
    pass: 8dxu
    unobservable: 3o3z
  DECNKM:
    pass: 3qe3
    unobservable: 6yl3 o5nw ry7z
  DECNRCM:
    pass: d96a lv5x
    differs: turns-the-upper-half-of-latin-1-into-the-british-set
    unsupported: aylx hj6a og76
    unobservable: c3nd z133
  DECOM:
    pass: 3q9y 5axv bl4i qilr
    fail: above-margins below-margins box-bottom-right homes-the-cursor-though-it-was-reset-already inside-box inside-margins inside-sides left-of-box-top left-of-margins middle on-bottom-margin on-left-margin on-right-margin on-top-margin origin resetting-it-moves-the-cursor-to-the-first-cell right-of-box-bottom right-of-margins setting-it-moves-the-cursor-to-the-top-margin
    differs: wrap-pending
    blocked: 9w1r jpit rocn
  DECPEX:
    pass: 3qe3
    unobservable: g3s0 o5nw ry7z
  DECPFF:
    pass: 3qe3
    unobservable: 2a8k g3s0 o5nw ry7z
  DECPRO:
    pass: truk
  DECRARA:
    fail: counts-from-the-margins-in-origin-mode flips-an-attribute-in-each-cell flips-back-for-a-repeated-value flips-several-attributes inside-margins/absent inside-margins/b=0 inside-margins/b=1 inside-margins/b=absent inside-margins/b=huge inside-margins/b=last inside-margins/b=past inside-margins/l=0 inside-margins/l=1 inside-margins/l=absent inside-margins/l=huge inside-margins/l=last inside-margins/l=past inside-margins/r=0 inside-margins/r=1 inside-margins/r=absent inside-margins/r=huge inside-margins/r=last inside-margins/r=past inside-margins/t=0 inside-margins/t=1 inside-margins/t=absent inside-margins/t=huge inside-margins/t=last inside-margins/t=past inside-margins/usual inside-margins/value=0 inside-margins/value=1 inside-margins/value=4 inside-margins/value=5 inside-margins/value=absent leaves-a-double-underline origin-at-top/absent origin-at-top/b=0 origin-at-top/b=1 origin-at-top/b=absent origin-at-top/b=last origin-at-top/b=past origin-at-top/l=0 origin-at-top/l=1 origin-at-top/l=absent origin-at-top/l=last origin-at-top/l=past origin-at-top/r=0 origin-at-top/r=1 origin-at-top/r=absent origin-at-top/r=last origin-at-top/r=past origin-at-top/t=0 origin-at-top/t=1 origin-at-top/t=absent origin-at-top/t=last origin-at-top/t=past origin-at-top/usual origin-at-top/value=0 origin-at-top/value=1 origin-at-top/value=4 origin-at-top/value=5 origin-at-top/value=absent styled/absent styled/b=0 styled/b=1 styled/b=absent styled/b=last styled/b=past styled/l=0 styled/l=1 styled/l=absent styled/l=last styled/l=past styled/r=0 styled/r=1 styled/r=absent styled/r=last styled/r=past styled/t=0 styled/t=1 styled/t=absent styled/t=last styled/t=past styled/usual styled/value=0 styled/value=1 styled/value=4 styled/value=5 styled/value=absent
    blocked: 0vl3 1wi3 3wnb 4fhn 4fqy 4w5z 5sln 771y 9r82 cms6 dldw efft ewyg ftfl h5lz jvnx lfaf nw7t qq68 r3je rw5o uly7 vmu0 wsdr x1zw xfhn y94r zruu
  DECRC:
    pass: 3fao b2se iosf kcc2 q3mj
    fail: can-restore-the-same-position-again goes-home-with-a-plain-pen-if-nothing-was-saved leaves-no-background-for-a-later-sgr-to-bring-back returns-to-a-position-outside-the-side-margins
    differs: stops-at-a-bottom-margin-that-has-moved-up-in-origin-mode
  DECRQCRA:
    fail: answers-with-the-id-and-four-hexadecimal-digits counts-erased-cells-as-spaces-only-short-of-the-end-of-the-line forgets-the-set-of-a-character-that-was-erased inside-margins/absent inside-margins/b=0 inside-margins/b=1 inside-margins/b=absent inside-margins/b=last inside-margins/b=past inside-margins/in_page=absent inside-margins/l=0 inside-margins/l=1 inside-margins/l=absent inside-margins/l=last inside-margins/l=past inside-margins/r=0 inside-margins/r=1 inside-margins/r=absent inside-margins/r=last inside-margins/r=past inside-margins/request=absent inside-margins/t=0 inside-margins/t=1 inside-margins/t=absent inside-margins/t=last inside-margins/t=past inside-margins/usual leaves-out-cells-beyond-the-rectangle middle/absent middle/b=0 middle/b=1 middle/b=absent middle/b=huge middle/b=last middle/b=past middle/extra middle/in_page=absent middle/l=0 middle/l=1 middle/l=absent middle/l=huge middle/l=last middle/l=past middle/r=0 middle/r=1 middle/r=absent middle/r=huge middle/r=last middle/r=past middle/request=absent middle/t=0 middle/t=1 middle/t=absent middle/t=huge middle/t=last middle/t=past middle/usual negates-the-sum-of-the-codes repeats-a-large-id styled/absent styled/b=0 styled/b=1 styled/b=absent styled/b=last styled/b=past styled/in_page=absent styled/l=0 styled/l=1 styled/l=absent styled/l=last styled/l=past styled/r=0 styled/r=1 styled/r=absent styled/r=last styled/r=past styled/request=absent styled/t=0 styled/t=1 styled/t=absent styled/t=last styled/t=past styled/usual
    differs: adds-a-weight-for-each-attribute counts-from-the-margins-in-origin-mode
  DECRQDE:
    unsupported: huqc
  DECRQLP:
    unsupported: 1803 39wm 3qe3 cf1f gn9j l791 lc8c u2j0 u9h4
  DECRQM:
    fail: answers-for-mode-65535-without-a-number answers-for-the-first-of-two-numbers does-not-report-the-private-mode-of-the-same-number reports-a-mode-that-is-reset reports-a-mode-that-is-set reports-a-mode-that-it-does-not-know
  DECRQM.PRIVATE:
    fail: answers-for-mode-65535-without-a-number answers-for-the-first-of-two-numbers leaves-the-cursor-where-it-is-in-origin-mode reports-a-mode-as-set-and-then-as-reset reports-a-mode-that-it-does-not-know
    blocked: we8p
  DECRQPSR:
    fail: does-not-answer-0
  DECRQSS:
    pass: 6oc3 awb7 tvtq
  DECRQSS.DECSACE:
    blocked: dmze uchi
  DECRQSS.DECSCA:
    unsupported: 1x34
    blocked: 4l4t sxj3
  DECRQSS.DECSCL:
    fail: reports-a-level
    blocked: 0h2o ena5
  DECRQSS.DECSCPP:
    unsupported: f4vk
  DECRQSS.DECSCUSR:
    unsupported: 1e1g a1hv a6jh id0n rzqp vpq5
  DECRQSS.DECSLPP:
    unsupported: 0bqm
  DECRQSS.DECSLRM:
    unsupported: 6khn giju
  DECRQSS.DECSNLS:
    unsupported: el7c
  DECRQSS.DECSTBM:
    unsupported: 02zs bnmg fkrl giju wmia
  DECRQSS.SGR:
    unsupported: 3m6l 6mpa b0jr d578 dtzf lehy n3ey p8uy pjsd q8vu szsd t3n8 tb4y
  DECRQSS.XTQFMTKEYS:
    unsupported: cvro
  DECRQSS.XTQMODKEYS:
    unsupported: cvro
  DECRQSS.XTSMTITLE:
    blocked: dzqo
  DECRQUPSS:
    fail: names-a-set
  DECRSPS.1:
    unsupported: 9ia0 9tj9 iick jq7x syfz
    unobservable: ipwq
  DECRSPS.2:
    unsupported: 6vkn i00p k6c9
    unobservable: thtk
  DECRST:
    pass: 48wg sf6x utmy z9mx
  DECSACE:
    blocked: 5h8c 7ni8 aof5 d758 edev g95s hay7 mg6i tjkf tohz uly7 w5yb z97m
  DECSASD:
    fail: leaves-text-on-the-screen-with-0
    blocked: d49p lgso
  DECSC:
    pass: 02zs 164z 4h0f 6t4i 7k4k 8c95 akah apll b29t bnmg dydw eish fkrl kbjk kdmy njex nsqy o1jq ps09 tooe tqct wi5z ws7c x2n7 y8l3 zrpi
    blocked: jpit l661 vdwq
  DECSCA:
    pass: pppd
    blocked: 0uvc 19l1 2vz0 41kf 4w5g 5hjz 62o3 6ipt b850 d758 hay7 jags lz6b poqv psas v21k vh62 w9tf x358 xiaq yxfl
  DECSCL:
    pass: 6w20
    unsupported: 86q2 a2ax a7uq h6so ivg4 kk5y nqzf pdhr r09y uvip yzxx
    blocked: 134q 15fq 1yyr 2lyo 315e 3ccv 3gb1 4111 4lbs 4p40 4pxw 4res 5dgj 5hjz 5kw7 625p 952r b4hi brul cney d5l6 d758 e4dn g3s0 hay7 hcx3 hdhj kba1 lku0 mu7d oo9v p27j s3fo warl y5vg ybv9
  DECSCLM:
    pass: c1fu
    unobservable: kuve ng42
  DECSCNM:
    pass: 3qe3
    unobservable: 5nfv j54z o5nw ry7z
  DECSCPP:
    fail: brings-the-cursor-in-from-a-column-that-is-lost gives-the-screen-132-columns ignores-another-width keeps-the-text-and-the-cursor takes-80-by-default
  DECSCUSR:
    pass: 2aft 3qe3 6z5p to28
    unobservable: 100z bddb gcx1 glwd gpto hnba o2kd vgpe zqml
  DECSCUSR.7:
    pass: 3qe3 zjzg
  DECSDM:
    pass: 3qe3
    unsupported: xjpz y19g
    unobservable: j2ef
  DECSED:
    unsupported: 012u 1lyt 3elf 3itu 3pig 3s6v 4w1b 5juz 5xzm 6ecr 75to 7m63 83rk 8u0h 9cs9 bbg9 d758 daeu ddny e4dn ekuy emaf eqx6 eqxx f4l4 fvii hay7 hpbk iiki iws7 j953 jhtn kjbb kq6c kslf l28c lgna men9 mf7q mivo mpka ms8p mxby ndax o1ge oamr px7t q5vi qm8x qwdv t3oo t4x2 u7s9 uf0s un9e v3pm vjs4 vl8l vpv3 wn52 x7vk xa90 xifo y5vg yx6l zhio
    blocked: 29xq 4w5g 54rn 6upk 9j1p az0m eq6c hxr3 i32h idx6 ig2c k2l5 klci l2hx ryyr vk83 vp4i xrcn z20n
  DECSED.3:
    pass: b0nr ehnj
  DECSEL:
    unsupported: 012u 29xq 3elf 3itu 3pig 3s6v 4w1b 4w5g 54rn 5juz 5xzm 6ecr 75to 7m63 83rk 8u0h 9cs9 9j1p az0m d758 daeu ddny e4dn ekuy eqx6 eqxx fvii hay7 ig2c iiki iws7 j953 jhtn k2l5 kjbb kq6c l28c l7ji lgna men9 mf7q mivo mpka ms8p mxby ndax o1ge oamr px7t q5vi qhva qm8x qwdv ryyr t3oo t4x2 u7s9 uf0s un9e v3pm vjs4 vk83 vpv3 x7vk xa90 xifo xrcn yx6l zhio
    blocked: 2mld 6upk i32h l2hx z20n
  DECSERA:
    fail: counts-from-the-margins-in-origin-mode erases-a-rectangle inside-margins/absent inside-margins/b=0 inside-margins/b=1 inside-margins/b=absent inside-margins/b=huge inside-margins/b=last inside-margins/b=past inside-margins/extra inside-margins/l=0 inside-margins/l=1 inside-margins/l=absent inside-margins/l=huge inside-margins/l=last inside-margins/l=past inside-margins/r=0 inside-margins/r=1 inside-margins/r=absent inside-margins/r=huge inside-margins/r=last inside-margins/r=past inside-margins/t=0 inside-margins/t=1 inside-margins/t=absent inside-margins/t=huge inside-margins/t=last inside-margins/t=past inside-margins/usual leaves-the-attributes origin-at-top/absent origin-at-top/b=0 origin-at-top/b=1 origin-at-top/b=absent origin-at-top/b=last origin-at-top/b=past origin-at-top/l=0 origin-at-top/l=1 origin-at-top/l=absent origin-at-top/l=last origin-at-top/l=past origin-at-top/r=0 origin-at-top/r=1 origin-at-top/r=absent origin-at-top/r=last origin-at-top/r=past origin-at-top/t=0 origin-at-top/t=1 origin-at-top/t=absent origin-at-top/t=last origin-at-top/t=past origin-at-top/usual styled/absent styled/b=0 styled/b=1 styled/b=absent styled/b=last styled/b=past styled/l=0 styled/l=1 styled/l=absent styled/l=last styled/l=past styled/r=0 styled/r=1 styled/r=absent styled/r=last styled/r=past styled/t=0 styled/t=1 styled/t=absent styled/t=last styled/t=past styled/usual
    blocked: 02el 13lc 15ea 1ek8 1gh5 1z9s 29xq 2u2m 3gs9 4w48 4w5g 5pqt 64y1 6b9z 6upk 8u8k 98ul 9b7t 9q97 9qje ag0z aut0 b0mu b9za bqk4 c9kh d4zz d7bn ehhp fdid fwom g2n7 g7fz g96z grbh ha1h hao6 hgzj hsum idie iffb j2gf j31v jdy8 jmbc jwdz n7ub neeo nk70 p40w q7sr qecu qphk r5l3 ruae syg9 szj0 t97l tew5 tgld tur1 v9mb wcgj wft0 y9mc z2p1 zy2w
  DECSET:
    pass: 4751 utmy zwnp
  DECSET.10:
    pass: 3qe3
  DECSET.1000:
    pass: 3qe3 na19
    unobservable: 5nfv j54z o5nw ry7z
  DECSET.1001:
    pass: 3qe3
    unobservable: 5nfv j54z o5nw ry7z
  DECSET.1002:
    pass: 3qe3 na19
    unobservable: 5nfv 8arv j54z jekj o5nw ry7z
  DECSET.1003:
    pass: 3qe3 na19
    unobservable: 5nfv j54z o5nw ry7z
  DECSET.1004:
    pass: 3qe3
    unobservable: 5nfv j54z o5nw ry7z
  DECSET.1005:
    pass: 3qe3
    unobservable: 5nfv j54z o5nw ry7z
  DECSET.1006:
    pass: 3qe3 na19
    unobservable: 0bny 5nfv j54z o5nw pb94 ry7z
  DECSET.1007:
    pass: 3qe3
    unobservable: g3s0 o5nw ry7z
  DECSET.1010:
    pass: 3qe3
    unobservable: g3s0 o5nw ry7z
  DECSET.1011:
    pass: 3qe3
    unobservable: g3s0 o5nw ry7z
  DECSET.1014:
    pass: 3qe3
    unobservable: o5nw ry7z
  DECSET.1015:
    pass: 3qe3 na19
    unobservable: 5nfv j54z o5nw ry7z
  DECSET.1016:
    pass: 3qe3
    unobservable: 5nfv j54z o5nw ry7z
  DECSET.1020:
    pass: 3qe3
    unobservable: cq51
  DECSET.1021:
    pass: 3qe3
    unobservable: j2ef
  DECSET.1022:
    pass: 3qe3
    unobservable: j2ef
  DECSET.1023:
    pass: 3qe3
    unobservable: cq51
  DECSET.1034:
    pass: 3qe3
    unobservable: g3s0 o5nw ry7z
  DECSET.1035:
    pass: 3qe3
    unobservable: g3s0 o5nw ry7z
  DECSET.1036:
    pass: 3qe3
    unobservable: g3s0 o5nw ry7z
  DECSET.1037:
    pass: 3qe3
    unobservable: g3s0 o5nw ry7z
  DECSET.1039:
    pass: 3qe3
    unobservable: g3s0 o5nw ry7z
  DECSET.1040:
    pass: 3qe3
    unobservable: g3s0 o5nw ry7z
  DECSET.1041:
    pass: 3qe3
    unobservable: g3s0 o5nw ry7z
  DECSET.1042:
    pass: 3qe3
    unobservable: g3s0 o5nw ry7z
  DECSET.1043:
    pass: 3qe3
    unobservable: g3s0 o5nw ry7z
  DECSET.1044:
    pass: 3qe3
    unobservable: g3s0 o5nw ry7z
  DECSET.1045:
    unsupported: 02zs 28jq 7k4k bnmg h1mt kbjk ng42 pven qilr u45o yvjs zrpi
  DECSET.1046:
    unsupported: 4g9r gux4 jn3r kjm2 qwsy
  DECSET.1047:
    pass: 1s8m 5e5m 79f8 bk4d mbsj vkl8 wd1q
    differs: finds-the-alternate-screen-as-mode-1049-left-it
  DECSET.1048:
    pass: 9qw4 cnju lzba
  DECSET.1049:
    pass: 02zs 3zan 4mi5 9wmv a6jh akah b29t bnmg dydw fkrl jlo4 kbjk msdd nsqy qffp vkl8 w0v1
    fail: split
    differs: clears-the-alternate-screen-when-set-twice
    blocked: jpit nkay
  DECSET.1050:
    pass: 3qe3
    unobservable: g3s0 o5nw ry7z
  DECSET.1051:
    pass: 3qe3
    unobservable: g3s0 o5nw ry7z
  DECSET.1052:
    pass: 3qe3
  DECSET.1053:
    pass: 3qe3
  DECSET.1060:
    pass: 3qe3
    unobservable: g3s0 o5nw ry7z
  DECSET.1061:
    pass: 3qe3
    unobservable: fidl g3s0 o5nw ry7z
  DECSET.1070:
    pass: 3qe3
    unsupported: bqkw ur0r
    unobservable: g3s0 o5nw ry7z
  DECSET.12:
    pass: 3qe3 na19
    unobservable: 6yl3 i3en o5nw ry7z
  DECSET.13:
    pass: 3qe3
    unobservable: j2ef
  DECSET.14:
    pass: 3qe3
    unobservable: cq51
  DECSET.20:
    pass: 3qe3
  DECSET.2001:
    pass: 3qe3
    unobservable: 5nfv j54z o5nw ry7z
  DECSET.2002:
    pass: 3qe3
    unobservable: 5nfv j54z o5nw ry7z
  DECSET.2003:
    pass: 3qe3
    unobservable: 5nfv j54z o5nw ry7z
  DECSET.2004:
    pass: 3qe3
    unobservable: 5nfv j54z o5nw ry7z
  DECSET.2005:
    pass: 3qe3
    unobservable: 5nfv j54z o5nw ry7z
  DECSET.2006:
    pass: 3qe3
    unobservable: 5nfv j54z o5nw ry7z
  DECSET.2026:
    pass: 26au mzh8 yalc
    unsupported: bh6s
    blocked: 987j liyc
  DECSET.2027:
    blocked: l5k0 ng42
  DECSET.2031:
    pass: rbay
    blocked: ng42
  DECSET.2048:
    unsupported: 1e1g 8k6f 94fw a6jh h9wo megb ng42
    blocked: nkay
  DECSET.21:
    pass: 3qe3
  DECSET.22:
    pass: 3qe3
  DECSET.23:
    pass: 3qe3
  DECSET.24:
    pass: 3qe3
  DECSET.29:
    pass: 3qe3
  DECSET.30:
    pass: 3qe3
    unobservable: g3s0 o5nw ry7z
  DECSET.35:
    pass: 3qe3
    unobservable: g3s0 o5nw ry7z
  DECSET.40:
    pass: ci88
    blocked: 26b3
    unobservable: ng42
  DECSET.41:
    unsupported: 02zs 164z 8c95 dydw h1mt jpit ln6q muz8 ng42 nsqy pdiw vf8e
  DECSET.44:
    pass: 3qe3
    unobservable: g3s0 o5nw ry7z
  DECSET.45:
    unsupported: 01j8 02zs 164z 28jq 7k4k 8c95 9r3f 9wmv akah b29t bnmg ctiu dydw fkrl h1mt kbjk kdmy mr05 nawh ng42 nsqy o1jq pdiw qilr rakj vdwq wgt5 wi5z ws7c ylt0 yvjs zocm zrpi
    blocked: jpit z6n7
  DECSET.46:
    pass: 3qe3
    unobservable: j2ef
  DECSET.47:
    pass: 5e5m 79f8 vkl8 wd1q wj3e
    differs: finds-the-alternate-screen-as-it-was-left
  DECSET.8452:
    pass: 3qe3
    unsupported: eay1
    unobservable: j2ef
  DECSET.9:
    pass: 3qe3
    unobservable: 5nfv j54z o5nw ry7z
  DECSHORP:
    pass: truk
  DECSLE:
    pass: 3qe3 lc8c
    unobservable: 70zi
  DECSLPP:
    unsupported: 1b27 cni4 k8li kk5y
  DECSLRM:
    pass: 1e1g 5dm3 e3kb g5v5 vpq5 yv8m ze43
    differs: ignores-a-region-of-one-column
    blocked: 01c9 0y7s 15fq 2lzx 3tti 52a0 5mgn 601l 7wic 80f4 88e2 8bvx 8di7 8h45 9d39 9zdl ah7i bkdq cv2o d758 dlst e4dn el8j f4dy gwbm hay7 idx6 k8i7 llm0 lv8t m186 mgn2 mlet nvqi oo9v pq54 pzoj q2vy qc1f qybr r8gw rcfn rfyt rh6z rlux t0v6 t3oo t4vd w3b4 wymj xy91 zwdg
    unobservable: rtgs
  DECSMBV:
    pass: 3qe3
    unobservable: bnt5
  DECSNLS:
    fail: gives-the-screen-fewer-lines gives-the-screen-more-lines ignores-0
  DECSSDT:
    fail: keeps-the-type prints-nothing
  DECST8C:
    pass: 0h2j
    unsupported: sg5r
    blocked: iepp
  DECSTBM:
    pass: 03mf 134q 15fq 1e1g 1k6e 2059 23dk 2x2a 4jlg 5dm3 9duj a1u2 as3a d758 e4dn ezk4 g5v5 hbym idx6 ij4k jpfg lx44 na19 oo9v p8dx qcsp t1ww t4vd vpq5 y5vg
    fail: inside-margins/lower=0 inside-margins/lower=absent middle/lower=0 middle/lower=absent origin/lower=0 origin/lower=absent origin/lower=last takes-a-bottom-margin-of-0-as-the-last-row takes-an-absent-bottom-margin-as-the-last-row
    differs: ignores-a-region-of-one-row inside-margins/lower=1 inside-margins/lower=past inside-margins/upper=last inside-margins/upper=past inside-sides/absent inside-sides/lower=0 inside-sides/lower=1 inside-sides/lower=absent inside-sides/lower=last inside-sides/lower=past inside-sides/upper=0 inside-sides/upper=1 inside-sides/upper=absent inside-sides/upper=last inside-sides/upper=past inside-sides/usual middle/extra middle/lower=1 middle/lower=huge middle/lower=past middle/upper=huge middle/upper=last middle/upper=past origin/lower=1 origin/lower=past origin/upper=last origin/upper=past
    blocked: 828n c1qk co0b rgah tmlr v1se ve5k
    unobservable: rtgs
  DECSTR:
    pass: 9cqk atr8 gsvu gwqu mqqt mv00 n6n7 njex u4pg z6ru
    fail: resets-the-top-and-bottom-margins
    differs: keeps-the-tab-stops
    blocked: 02zs 0a1o 13up 164z 6qa7 7k4k 8c95 akah b29t bnmg dydw fkrl izwc jpit kbjk kdmy nsqy o1jq tooe vdwq wi5z ws7c ym8s zrpi
    unobservable: hjbj
  DECSVTS:
    pass: truk
  DECSWBV:
    pass: 3qe3
    unobservable: bnt5
  DECSWL:
    pass: rolf
    blocked: adxk czcl kk5y
  DECTABSR:
    fail: lists-every-eighth-column-at-first
    blocked: 6jj1 oj5g
  DECTCEM:
    pass: dirs l6i3 u7dm
  DECTEK:
    unsupported: i7zo vtjk w7k7
  DECTST:
    pass: truk
  DECTTC:
    pass: truk
  DECUDK:
    pass: 3qe3
    unobservable: cb3q g9ys
  DECVERP:
    pass: truk
  DECVTS:
    pass: truk
  DECXCPR:
    unsupported: 02zs 164z akah b29t bnmg cf1f dydw fkrl kbjk nsqy svy3 wi5z ws7c zrpi
  DECXMT:
    pass: truk
  DEL:
    pass: 32in
  DL:
    pass: 0420 16ww 1e1g 1hs1 1wmc 1y4j 27fu 34gb 44ek 47ox 47pc 4813 4ehg 4ikk 4mkz 4oxk 4ptg 4qun 4r87 4ss8 5j57 6ag9 6u62 80sw 8c7w 8esc 8p78 8rnq 8suy 9gew 9tpb 9zni a6jh amrn aoi5 atoa b3hv b72e beqy bj2k c32w cm8x d6la d758 dcjx ddny dfu4 dujy e4dn efmd eqx6 eu8t f1w8 fc5u fgfk fv1b g3hg g5v2 gaqi gexs gg4f giq2 gj8u h3tn h6kj h7gm h8yo hay7 ijgj jii5 kk61 knpo kslf kxvf l4te l7ho lgna lqqu m0cx mi3d n16c n4ge n7r6 na19 nime nmmt noze nvh4 o1ge okg0 p67s pa1u pfe3 pt6z pu8w q66b qeai qfiv qoc2 qw5o r0uq roeb rp92 s60k sdo4 si0q sx1w syii t2k7 t3oo t3ux tj06 tmth tokz tp08 tt0s txna tzqn uab2 ubh3 uesa v3pm v8b4 vmar vpq5 w0ue w1k0 w9qm wb30 wfdq wrmk wun7 xa90 xch9 xirm y5vg yirf z3hk z3ja zisw zsqb
    fail: box-origin/n=0 box-origin/n=1 box-origin/n=absent box-origin/n=last box-origin/n=past box-origin/usual
  DLE:
    fail: prints-nothing
  DMI:
    pass: truk
  DOCS.LATIN-1:
    pass: 1oj5 irz9 t4z6
  DOCS.UTF-8:
    pass: 4dau 8u3r
  DSR.5:
    pass: 1e1g a6jh icm4
  DSR.RECEIVED:
    pass: 7yiq truk
  EBM:
    pass: d96a
    unobservable: j2ef
  ECH:
    pass: 01d0 04k7 0884 0ccj 16ww 1e1g 1y4j 2alj 3zxa 44ek 47a2 47ox 4813 4ikk 4lzm 4mkz 4y47 5hjz 5j57 6ag9 80sw 8a7j 8c7w 8esc 8h2e 8n79 9tpb a6jh amrn atoa b72e before-wide/n=absent bj2k cm8x cn3x d6la d758 ddny eqx6 esqs f1w8 fc5u fvii fwvk g3hg g5v2 giq2 gj8u h8yo hay7 hkre hpbb ihv7 ijk6 jhtn jii5 kdsx kk61 kyvg lgna mf7q mi3d n16c n4ge na19 nime nmmt ntun o1ge okg0 p67s pa1u pbkj pt6z pugy q66b qfiv qoc2 r0uq ra9d rh48 s60k si0q sk7t swwa sx1w t3oo tj06 tmth tp08 u7s9 uvfc v3pm vmar vn5r vpq5 w0ue wb30 wl61 xa90 xch9 xifo xobp xssm y793 yo9h z3ja zisw
    fail: inside-sides/n=last inside-sides/n=past leaves-no-rendition-in-erased-cells left-of-margins/n=last left-of-margins/n=past on-left-margin/n=last on-left-margin/n=past on-right-margin/n=last on-right-margin/n=past on-right-margin/usual
    crash: right-of-margins/n=past
    blocked: 0bay 2ado 4w5g 6upk 99u6 9atm c23f dfum emy4 fpsh idx6 jbcs l8q8 lafi oamz protected/n=last s7jh v259
  ED:
    pass: 012u 1e1g 1j5y 1lyt 366j 37wr 3elf 3pig 3s6v 4w1b 5juz 5xzm 6ecr 75to 7m63 83rk 8u0h 9cs9 a6jh bbg9 cbit d758 daeu ddny e4dn ekuy emaf eqx6 eqxx f4l4 fjx1 fvii h9wo hay7 hpbk iiki ijgj iws7 ixgq j953 jhtn kjbb knpo kq6c kslf l28c lgna m68d men9 mf7q mpka ms8p mxby n9x5 na19 ndax o1ge oamr oke3 px7t q5vi qm8x qwdv t4x2 u7s9 un9e v3pm vjs4 vl8l vpq5 vpv3 wn52 x7vk xa90 xch9 xcob xifo y4to y5vg yx6l zhio zwew
    fail: inside-sides/part=1 inside-sides/part=2 inside-sides/part=absent inside-sides/usual leaves-no-rendition-in-erased-cells left-of-margins/part=1 left-of-margins/part=2 left-of-margins/part=absent left-of-margins/usual on-left-margin/part=1 on-left-margin/part=2 on-left-margin/part=absent on-left-margin/usual on-right-margin/part=1 on-right-margin/part=2 on-right-margin/part=absent on-right-margin/usual right-of-margins/part=1 right-of-margins/part=2 right-of-margins/part=absent right-of-margins/usual
    blocked: 4w5g 54rn 6upk eq6c hxr3 i32h idx6 k2l5 l2hx nkay vk83 vp4i z20n
  ED.3:
    pass: b0nr
    differs: empties-the-history leaves-the-text-on-the-screen
  EL:
    pass: 012u 1e1g 1y4j 3elf 3itu 3pig 3s6v 4w1b 5juz 5xzm 6aa9 6ecr 75to 7eqg 7f2r 7m63 83rk 8u0h 9cs9 a6jh d758 daeu ddny e4dn ekuy eqx6 eqxx fvii h3tn h9wo hay7 ib0n icjo iiki imdi iws7 ixgq j953 jhtn kjbb kq6c l28c l7ji l8d3 lgna men9 mf7q mivo mpka ms8p mxby n98f na19 ndax o1ge oamr px7t q5vi qesa qf4l qfiv qm8x qwdv s1j2 t3oo t4x2 tyme u7s9 uf0s un9e v3pm vjs4 vpq5 vpv3 x7vk xa90 xch9 xifo y4to yx6l zhio zwew
    fail: leaves-no-rendition-in-erased-cells right-of-margins/part=1 right-of-margins/part=2 right-of-margins/part=absent right-of-margins/usual
    blocked: 4w5g 54rn 6upk eq6c hxr3 i32h idx6 k2l5 l2hx vk83 vp4i z20n
  EM:
    fail: prints-nothing
  EMI:
    pass: truk
  ENQ:
    pass: d96a
  EOT:
    fail: prints-nothing
  EPA:
    pass: d96a
    blocked: rvhs
  ERM:
    pass: d96a
  ESA:
    pass: truk
  ETB:
    fail: prints-nothing
  ETX:
    fail: prints-nothing
  FEAM:
    pass: d96a
    unobservable: j2ef
  FETM:
    pass: d96a
    unobservable: j2ef
  FF:
    pass: 164z b29t dydw knuk ws7c
  FNT:
    pass: truk
  FOCUS.IN:
    pass: 6o00 a20w ga0q xtlr
  FOCUS.OUT:
    pass: 4znv 6rup rwy3 tp8b
  FS:
    fail: prints-nothing
  GATM:
    pass: d96a
    unobservable: j2ef
  GIGI.DUMP:
    pass: truk
  GIGI.KEYS:
    pass: truk
  GIGI.SETUP:
    pass: truk
  GRCM:
    pass: d96a
  GS:
    fail: prints-nothing
  GSM:
    pass: truk
  GSS:
    pass: truk
  HEM:
    pass: bgvt d96a
    unobservable: j2ef
  HISTORY:
    pass: 1iws bo2q ehho lsmc ryhb ww7a xoa7 zwi3 zzn2
  HISTORY.ALTERNATE:
    pass: ap9p el94
  HISTORY.DL:
    pass: noh1
    differs: keeps-lines-that-are-deleted-at-the-top split
  HISTORY.ED:
    pass: geky h6l0 vpq5
  HISTORY.KEPT:
    pass: 7ni8
    differs: is-not-brought-back-by-ri is-not-brought-back-by-sd outlasts-a-full-reset split
  HISTORY.REGION:
    pass: l4o1
    differs: keeps-a-row-that-leaves-a-region-at-the-top keeps-nothing-from-a-lower-region leaves-the-rows-below-that-region-in-place
  HISTORY.STYLES:
    pass: 0vcv pmr8 xtc9
  HISTORY.SU:
    pass: 4h35 vpq5
    differs: keeps-nothing-from-a-lower-region keeps-the-rows-that-leave-a-region-at-the-top
    crash: keeps-no-more-rows-than-the-region-has
  HISTORY.WRAPS:
    unobservable: 0yls 9mid vpq5 zdt0
  HOP:
    pass: truk
  HP.LOCK:
    unsupported: 02zs 164z akah bnmg jasf kbjk njex wi5z ws7c zrpi
  HP.LOWER-LEFT:
    pass: d96a kl9e
  HP.UNLOCK:
    pass: njex
    unsupported: g1gk
    blocked: 362a
  HPA:
    pass: 0svr 192v 4r87 4yh4 5wq6 609a 7c7g 8dc6 8fhy 95vh 9mt0 9wip akps bxfm d758 d9ic dis4 e4dn h6us hay7 jsxl maja mf7q nl2t nsfj oqxp rfjs snzh swds tkrm uhqa y4ec y5vg
    blocked: 05tu dysu idx6 j5vo ljor stn5
  HPR:
    pass: 1wmc 1y4j 47ox 4813 4ikk 4mkz 4ptg 5j57 6ag9 80sw 8n79 8rnq 8suy 9gew 9tpb amrn atoa cm8x cn3x d758 dujy e4dn fc5u fgfk gaqi giq2 h3tn h7gm hay7 jii5 kk61 kxvf mf7q mguh mi3d nime nmmt o1ge okg0 p67s pa1u pt6z q66b qfiv qoc2 r0uq syii t3oo tmth tp08 tzqn u71u v3pm vmar vn5r w1k0 wb30 wfdq zisw
    differs: middle/n=huge
    blocked: 9atm c23f idx6 l8q8 oamz v259
  HT:
    pass: 02zs 0a1o 1e1g 6787 6z0b 7k4k 8c95 a6jh akah b29t dydw fkrl h1mt iw0l kbjk kdmy kfso nsqy o1jq v8a6 ykdf
    differs: right-of-margins
    blocked: jpit
  HTS:
    pass: gake gk9o njex
    fail: keeps-the-other-stops middle origin top-left top-right
    crash: box-origin inside-sides
  HVP:
    pass: 0cfq 0svr 134q 15fq 192v 1ck3 1rz0 20bj 3gp2 4f7d 4r87 5wq6 609a 7c7g 7t7n 8dc6 8fhy 8kae 95vh 9mt0 9wip akps bxfm d758 d9ic dis4 dyav e4dn fa5t fm0q gbob h6us hay7 hdkb ihg2 iqx6 j9od jchk jsxl jybb k6ji ls6n maja mf7q nl2t nsfj oo9v oqxp p2i4 psfp q1h9 rfjs snzh swds t5ys tkrm uhqa ux81 v3kc wlyv xevj y4ec y5vg zbq5
    fail: origin/line=past
    blocked: 05tu 0x0u 5ccl 5foo 82fh dysu idx6 j5vo jx2o ljor stn5 t4vd
  ICH:
    pass: 01d0 0884 16ww 1e1g 1wmc 1y4j 2alj 3zxa 44ek 47ox 4813 4ikk 4lzm 4mkz 4oxk 5hjz 5j57 6ag9 6u62 7onl 80sw 8a7j 8esc 8n79 8p78 8rnq 8suy 9tpb a6jh alkl amrn asxm atoa b72e bn4v bwg9 c32w cm8x cn3x d6la d758 ddny dujy e4dn efmd egr5 eqx6 f1w8 fc5u fgfk gaqi gg4f giq2 gj8u h3tn h7gm hay7 hkre ijgj ijk6 jii5 kdsx kk61 knpo kxvf kyvg lgna lqqu mf7q mi3d n16c n4ge na19 nime nmmt noze o1ge okg0 p64t p67s pa1u pbkj ptgi pu8w q66b qfiv qoc2 r0uq ra9d rp92 s60k sk7t sm21 swwa sx1w t2k7 t3oo t6n2 tmth tnmf tp08 tt0s tzqn u7s9 uvfc v3pm vmar vn5r vpq5 w0ue w1k0 wb30 wfdq wl61 xirm xobp y5vg y793 z1la zisw
    fail: inserts-cells-without-a-rendition
    differs: above-margins/n=0 above-margins/n=1 above-margins/n=absent above-margins/n=last above-margins/n=past above-margins/usual below-margins/n=0 below-margins/n=1 below-margins/n=absent below-margins/n=last below-margins/n=past below-margins/usual
    blocked: 9atm c23f idx6 l8q8 oamz v259
    unobservable: 8h2e esqs fvii hpbb jfww jhtn ntun pugy rh48 xifo xssm yo9h
  IL:
    pass: 0420 16ww 1e1g 1hs1 1wmc 1y4j 27fu 34gb 44ek 47ox 47pc 4813 4ehg 4ikk 4mkz 4oxk 4ptg 4qun 4r87 5j57 6u62 7s05 80sw 8c7w 8esc 8p78 8rnq 8suy 9gew 9tpb a6jh amrn aoi5 atoa b3hv b72e beqy bj2k c32w cm8x d6la d758 dcjx ddny dfu4 dujy e4dn efmd eqx6 eu8t f1w8 fc5u fgfk fv1b g3hg g5v2 gaqi gexs gg4f giq2 gj8u gr53 h3tn h7gm h8yo hay7 ijgj j6ig jii5 kk61 knpo kslf kxvf l4te l7ho lgna lqqu m0cx mi3d n16c n4ge n7r6 na19 nime nmmt noze nvh4 o1ge okg0 p67s pa1u pfe3 pt6z pu8w q66b qeai qfiv qw5o r0uq roeb rp92 s60k sdo4 si0q sx1w syii t2k7 t3oo t3ux tj06 tmth tokz tp08 tt0s tzqn uab2 ubh3 uesa v3pm v8b4 vmar vpq5 w0ue w1k0 w9qm wb30 wfdq wun7 xa90 xch9 xirm y5vg yirf z3hk z3ja zisw zsqb
    fail: box-origin/n=0 box-origin/n=1 box-origin/n=absent box-origin/n=last box-origin/n=past box-origin/usual
    crash: top-left/n=last top-left/n=past top-right/n=last top-right/n=past
  IND:
    pass: 02zs 164z 7k4k 8c95 akah b29t bkxk bnmg dydw fkrl kbjk kdmy knuk nsqy o1jq tooe vdwq wi5z ws7c zrpi
    blocked: heyv jpit
  INT:
    pass: truk
  IRM:
    pass: 02zs 0aas 8ohu akah alkl bnmg fkrl g59g rpm7 zde3
    fail: below-margins
  JFY:
    pass: truk
  KAM:
    pass: 3qe3
    unobservable: 6yl3 o5nw ry7z
  KEY.8-BIT:
    blocked: 2fw6 3yv4 8wr1 9hu4 jrmo mw0f p9km tzq3
  KEY.BACK-TAB:
    pass: myyq
    differs: ignores-ctrl
  KEY.BACKSPACE:
    pass: 2d1u hfyd
    differs: sends-the-other-with-ctrl
  KEY.BACKSPACE.DECBKM:
    pass: 998i
    unobservable: rwrk
  KEY.CTRL:
    pass: 2l2i 2oqm 2r6k 5llh 5rfp bwqr f5d4 j151 llow r9vd srh7 ys0l
    differs: leaves-a-sign-that-has-no-control
  KEY.CURSOR:
    pass: 09qw 6kam djc5 dtdg o1l9
  KEY.CURSOR.APPLICATION:
    pass: 2lv1 4bia encu f8l0 fw6h xkyg z5sa
  KEY.DELETE:
    pass: 3y7p 79qe 79z5 e2oi i9c4 ih5k jubw qvjy vbi9
  KEY.DELETE.DEL:
    unsupported: 1aoc ka4f xkyg
    blocked: yws2
  KEY.DOWN:
    pass: 0zg1 13ba 36b2 46wm 4qm8 dtdg encu gnb3 lvnn mkfk nm4p ottv s0jk t9m9 x4ga xjsk z5eq
  KEY.ECHO:
    pass: 6m5r azr6
  KEY.EDITING:
    pass: 07jf 3sjr 8qgm i9c4 ohok sv3n
    blocked: 6akm p0uu
  KEY.END:
    pass: 2t36 5kfc ansk h1qh iddr oqwh typa v36e xxks yty0
  KEY.ESCAPE:
    pass: 7v30 mfji ooa4 qu6d revm
  KEY.F1-F4:
    pass: 00yr 1dr4 1xwv 63as 7jie 7rlw 8m3e 8xt3 9km2 9spk ayxr bq3g eocm epfe gblm gvqd htfg icpa iwu1 j00m l14a nvnl oigk oqj2 rm58 tn9w tyzl ulsk utv2 v9f4 vtkv wr9y ysdm
  KEY.F13-F20:
    pass: 1rac 1v7f 3lmx 3rj7 4ndw 4ral 5mql 6ur6 7ad5 7si1 7trj 8ew2 8lo5 8vvu 8y6p 9tmp 9uv7 awzi b1f7 b5xc bclh cls6 cnwh ddp5 ddx8 dw3k eo06 esx8 f75p fk85 fp9o g4mj gt1x h89d hfxh ijgf iu5l kkk3 kqhd lahp mlor mqcj nnfq o9bb org7 ospp qskv qttd reyw rlqz rvxo s1mc s4vi sbjn tw1d ucnb vlu0 vnyb w63v wo7u xo20 y77j zjmh zt3r zvlz
  KEY.F5-F12:
    pass: 01qc 09b7 1ki9 1spk 2afv 3qap 4264 4tni 4vlr 4wpm 5red 6wpf 709w 7g35 8qgm a5i4 blqq btt8 bvzv c9da cobq crtk cti1 dmue dr74 duxw eahy eump fett g1as gicr gp4u ho2r hw59 iq8i irnq j9d1 kp8v n28y n8o5 ntpc nwrg of1b oz62 p3cm put0 pwr9 skow sp1m ssre sux1 t5ky uq5a uv1q vodk vrve wdrz xajs xph8 xsz2 xuoj yevn yn0x yv3f z1cm ziel zp6o
  KEY.FUNCTION:
    pass: 3q4z 5ea9 l2wu
  KEY.HOME:
    pass: 2k9x 6jqk 7ky9 7ok2 aq0l c9fx ehvc hsox kc50 n0nt ns9m rzp7 t22q t44x ue5w uu2t zh2a
  KEY.INSERT:
    pass: 0vi3 3y7p ohok s8b5 ssga
  KEY.KEYPAD.APPLICATION:
    pass: 2ndu 5ium ib04 sw76 toq1
  KEY.KEYPAD.CURSOR:
    differs: adds-modifiers keys-deckpam/KP_Begin keys-deckpam/KP_Delete keys-deckpam/KP_Down keys-deckpam/KP_End keys-deckpam/KP_Home keys-deckpam/KP_Insert keys-deckpam/KP_Left keys-deckpam/KP_Next keys-deckpam/KP_Prior keys-deckpam/KP_Right keys-deckpam/KP_Up sends-the-code-of-page-down
    unsupported: dsf9
  KEY.KEYPAD.DECNKM:
    unsupported: 1fvt 948g fdfb jzez
  KEY.KEYPAD.DIGITS:
    blocked: 3ias
  KEY.KEYPAD.MODIFIED:
    pass: 204t 3tvy 4igr 5ub1 8i41 a3uo e16v hzct nf3i
    differs: adds-ctrl-to-pf1
  KEY.KEYPAD.NUM-LOCK:
    pass: 2iuy duae
    blocked: 3d4w 82nu a3ri c4v6 e5zu g63j r2po t3tc v4x0 x51p z65d
  KEY.KEYPAD.NUMERIC:
    pass: 01xx 2iuy 43no 5od0 7pho 9qlc awgm brp0 bwfw dsto ifke itm6 mnb6 mw24 oofu qpji sqn6 urru vks5 vrvj x958 yi0u zyks
  KEY.KEYPAD.OPERATORS:
    pass: 3tvy dns0 hwjj obv1 qgeu uo5x xxv9
  KEY.KEYPAD.PF:
    pass: 2jqz boz8 hrb9 snxe uo13
  KEY.KITTY.ALL:
    blocked: 13ch 6pw5 j10c j6sx mgsn phl3 xbhj y7g7 ysen
  KEY.KITTY.ALTERNATE:
    blocked: 2n3q 3dhs 98te b7hw kjku ub5s
  KEY.KITTY.DISAMBIGUATE:
    blocked: 2j4i 3i5y 4znq 5krv 6rfx 7rnz 7zns aurp i2rb ij2q jscf mzzo ngbo njzq rez0 s4fw u4je uwhj xxz5 zi8h zxly
    unobservable: z2mr
  KEY.KITTY.EVENTS:
    blocked: 40fy 8bi2 9ojo aisw bz5k e4q8 oufz vsdj wqy9 x5k7
  KEY.KITTY.KEYPAD:
    blocked: 2ryu 2z89 4g9v 4ujk 87c5 bwj2 drrh efjc onrn rjrz t350 xk63
  KEY.KITTY.LOCKS:
    blocked: 02nd 0z3d 3dhs jr7a
    unobservable: 68so 7sns bzqx
  KEY.KITTY.MODIFIER:
    blocked: duj4 qd6s
  KEY.KITTY.TEXT:
    blocked: 1f8g 1ryx 7gqg eqxf ub5s yohz
  KEY.KITTY.TWO-FORMS:
    blocked: 5fn7 aurp nt7n qz59
  KEY.LEFT:
    pass: 0jld 8dk2 9mua 9udx dt9k o1l9 pmxw wri4 x4a2
  KEY.LEGACY:
    unsupported: 4nee aqqe dhuy nng8 o75c pokw
  KEY.LINE-FEED:
    pass: 5llh
  KEY.LOCKED:
    pass: u26b uaai
  KEY.META:
    unobservable: 6pxn hza2 kf68 l96z m75f n11u os4s s6kd sab2 t0jw zj15
  KEY.MODIFY.CURSOR:
    unsupported: 1vbd 3221 4l2u 7akw b468 g3v8 m4ty p1pn qau4 uee4 v5zs vhxw xzj7
  KEY.MODIFY.FUNCTION:
    unsupported: 3isj oqsb pjbo qau4 rm2d ux2d vhxw
  KEY.MODIFY.META:
    unobservable: 7dvy 9lj0 cq5q ejlq f0wp iukf k85z lfiy n72y p179 w0fu
  KEY.MODIFY.NUMBERED:
    unsupported: l1a4 mcfx xgtj
  KEY.NAMED:
    fail: keys-plain/Find keys-plain/Help keys-plain/Select sends-the-code-of-find sends-the-code-of-help
    differs: keys-plain/Ctrl+Find keys-plain/Ctrl+Help keys-plain/Ctrl+Select
    unsupported: 29a6 m0a6
  KEY.NEW-LINE:
    blocked: 7tju cgkp hzk2 xkyg
  KEY.OTHER.1:
    pass: 10ry 143k 1bst a35i ctib g8dd gc2d hg9p hsfd sphh tdt5 vyw8 wcax
    unsupported: 0k35 9y4x k37e oewj p6tn r2fh tpd0
  KEY.OTHER.2:
    pass: 17dx 1gv7 1qy8 3x6c 487a 4ng8 4znq 6cbf 7pmg 7uq7 7v9q cjra gc68 i28o i4ow i74h iupo m3qz ml2a o76j p72j pwt2 q9g8 rm2d ubrs v3w8 wag9 xfj2 xrv2 xx39 y7g7 zwx6
    differs: keys-other-2/Shift+Tab
    unobservable: 6nlz
  KEY.OTHER.3:
    unsupported: xx39
  KEY.PAGE:
    pass: 07jf 3sjr 8xcn cs0x f94t fl63 gx5a k6zi nzz7
  KEY.PF:
    pass: i1m7 vwf2
  KEY.RETURN:
    pass: 2r6k fnvm
    differs: keys-plain/Ctrl+Return keys-plain/Ctrl+Shift+Return keys-plain/Shift+Return
  KEY.RIGHT:
    pass: 1e4j 6rt5 a2sw djc5 g5cw h2t1 p857 uhu9 utwo
  KEY.SUN.CURSOR:
    unsupported: 2lv1
  KEY.SUN.FUNCTION:
    unsupported: 01qc 0mv1 0y1q 2nzp 2z5e 40a2 4o3e 61eq 6p72 dvrj hlt7 jmxv jy3k ln1k lz78 n0cw no58 p1gk qz59 tmwa uupp xkyg ykrd
  KEY.SUN.NAMED:
    unsupported: 2mdv 4ztd 6aig 8ksw 8kt3 8u9c a64g awvl b3jt cv5o g8i8 im9x iras s16z s2ec sxr7 xdmu z4fh
  KEY.TAB:
    pass: j151
    differs: ignores-ctrl
  KEY.TEXT:
    pass: 3xnk 8qgm 905v 9g8o gbc1 iccm oz7w vdw5 whlg
    unobservable: ivww
  KEY.UP:
    pass: 09qw 0uyw 1j3u 1jza 5im8 8j02 8zbm a78j ef6t fw6h hnji hnw6 i6gk la94 nvze o70y wiin x6pm
  KEY.USER:
    unsupported: 3jkl 3sc7 7jn2 ck12 cqa4 lv0f z9nk
  KEY.VT220.COMMA:
    unsupported: c4cu epey wj8d
  KEY.VT220.EDITING:
    unsupported: evqk k8ln tbl1 uo89 wjhc z8f3
  KEY.VT220.FUNCTION:
    unsupported: 1nhe fkki gjqq h24c ikue uie0
  KEY.VT220.KEYPAD:
    pass: 1s6q 3y3b 4g9h 7cgm 7hup 9k7b jbv6 mcoj qqhp ss94 v9ca zk0r zsos
  KEY.VT220.MODIFIERS:
    unsupported: 8c6x 95en ct10 czlo i7co kva4
    blocked: zcnf
  KEY.VT52.CURSOR:
    pass: 2iqr 365i 3arl aurp b2k5 cqc5 e8in xghi ydf1
  KEY.VT52.KEYPAD:
    pass: 1kf8 3zsy 5ium c6f4 d0yk hl64 huel kad1 l4ol s47j stw6
    unsupported: 3g0u 5h4i 7i86 89sj 9jcu fmou kfyz mg2o oh6c qia0 wlm0
  KEY.VT52.PF:
    pass: 1roy 3egy 5fkm 60k2 81oq meis nzh8 ofmg p0mw
  KITTY.GRAPHICS:
    fail: answers-ok-and-shows-nothing-of-a-picture-that-is-only-stored answers-once-for-all-chunks answers-with-an-error-for-too-few-pixels answers-with-an-error-for-what-is-no-png fresh gives-an-id-for-a-number inflates-a-png inflates-pixels joins-chunks keeps-an-error-to-itself-at-the-second keeps-ok-to-itself-when-asked refuses-an-id-together-with-a-number shows-a-png shows-chunks-where-the-cursor-is-at-the-last shows-nothing-for-a-negative-format shows-rgb-pixels-at-the-cursor shows-two-pictures-that-have-no-id still-reports-an-error-at-the-first-level-of-quiet takes-an-empty-last-chunk takes-an-id-of-32-bits takes-rgba-pixels-by-default takes-the-level-of-quiet-from-the-last-chunk
    blocked: hm84
  KITTY.GRAPHICS.DELETE:
    blocked: 32j0 3izs 4yqs 5e4s 9twl bcaf jbyq ste7 ulqa x2zr xh8e xjdi yrcl
  KITTY.GRAPHICS.LAYOUT:
    blocked: 09bz 1p9h 65uu 6h9q 995n bbzy curw dndw f797 gwhw hp1r jhdq jtfv ulxp w7l8 zedi
  KITTY.GRAPHICS.PLACEHOLDER:
    blocked: ajpw b45y fgyn ut6a xyk1 y02l
  KITTY.GRAPHICS.PUT:
    fail: answers-enoent-for-a-picture-that-it-lacks
    blocked: 2q9g 3ufj 8xc9 a2yp lume qq1p v7q8 xkt0 zyct
  KITTY.GRAPHICS.QUERY:
    fail: answers-ok answers-with-an-error-for-a-file-that-does-not-exist
    blocked: 9mhv
  KITTY.GRAPHICS.SCREEN:
    blocked: 62zn bs3o dny7 jkrl qr3y r0ca shqs uc8z vd3x yzqv
  KITTY.POP:
    blocked: a6k7 b9kk fgv0 g9me na19 o86d z435
  KITTY.PUSH:
    blocked: 1dt8 29lm 3czd grn8 i7f0 j9ln pb63 v9dr
  KITTY.QUERY:
    unsupported: 1e1g 7abu 7bg9 a6jh
    blocked: nkay
  KITTY.SET:
    blocked: 0re1 3e8r 3yv2 c6w3 dw6t odlw vor9
  LF:
    pass: 02zs 164z 1e1g 7k4k 8c95 a6jh akah b29t bkxk bnmg dydw fkrl h9wo kbjk kdmy knuk na19 nsqy o1jq rndy tooe vdwq w678 wi5z ws7c zrpi
    blocked: jpit nkay
  LNM:
    unsupported: 4xdf f9pf nald pzgm
  LS1R:
    pass: krgh t3db
  LS2:
    pass: 19l1 6a6m nhaa uzwp
  LS2R:
    pass: 5tmz t3db
  LS3:
    pass: 19l1 4h8g pa8g uzwp
  LS3R:
    pass: msk5 t3db
  MATM:
    pass: d96a
    unobservable: j2ef
  MC:
    pass: xngn
  MC.0:
    pass: 3qe3
    unobservable: 0cro vcbn
  MC.10:
    pass: 3qe3
  MC.11:
    pass: 3qe3
  MC.4:
    pass: 3qe3
    unobservable: zl2w
  MC.5:
    unsupported: 0qqd 8prc f5ad no97
  MOUSE.DRAG:
    pass: 1tzk 5mxa 6o00 9mgz cl6n fqgh ixsf mw1w nsyg p02c pmjb rayj s5gq u04a viye
  MOUSE.EXTRA:
    pass: 8w5i lcjk myjh vuif
    differs: reports-a-drag-and-the-release
  MOUSE.HIGHLIGHT:
    blocked: 0iby 0y1o 6ul4 al48 bvus fh1y hu5d kqw6 nsyg seki x6e3 zlra
  MOUSE.MODIFIERS:
    pass: dnaq e8dk nsyg p2jb pmjb
    unobservable: 0cdj fg9g
    skipped: ls9r
  MOUSE.MOTION:
    pass: 3okn 6o00 9zxv bxey ckxo dy24 kjec nsyg pmjb
    unsupported: ajdb
  MOUSE.NORMAL:
    pass: 4qgz 6o00 8boa 8nfk a4nx bjwq btl3 ftki ha82 ib1c ihzi ixsf liqd m9ts o76u q5u5 rd77 risx rqyu s5gq sa5c scgb u89v ux7h
    blocked: 6zat 8cbd t56y
  MOUSE.PIXELS:
    unsupported: 286e fnel
  MOUSE.READLINE-DELETE:
    unsupported: 9yjp
  MOUSE.READLINE-MOVE:
    unsupported: 7q7b a1o9 hrdj
  MOUSE.READLINE-PASTE:
    unsupported: '7178'
  MOUSE.SCROLL:
    pass: 233n 8whg 9bft 9mh9 jna9 z0t2
  MOUSE.SGR:
    pass: 0jdh bylv dnfj ffb0 jeel m94t mav8 mrx9 n7or vnnx y6ia ywlb zg8b
    blocked: 1w3t ajdb wcbm
  MOUSE.TILT:
    pass: 3ywm 9ybu u04a
    differs: reports-the-release
  MOUSE.URXVT:
    pass: m94t nj5i xsy4 y6mi zxqn
    blocked: wcbm
  MOUSE.UTF8:
    pass: 51bu wnb4
    blocked: bmf1 d6vu wcbm
  MOUSE.WHEEL:
    pass: 3588 3hbp 63re 9ecf dxvr k66c l60k nsyg pmjb qy3l
    unobservable: 0cdj
    skipped: 77hx
  MOUSE.X10:
    pass: 419k 5317 6o00 c9mz htyk u04a ybjk
    differs: leaves-out-the-wheel
  MW:
    pass: truk
  NAK:
    fail: prints-nothing
  NBH:
    pass: truk
  NEL:
    pass: 02zs 164z 7k4k 8c95 akah b29t bkxk bnmg dydw fkrl h2yd jpit kbjk kdmy nsqy o1jq tooe vdwq wi5z ws7c zrpi
  NUL:
    pass: d96a
  OSC.0:
    pass: 7qf8 bjgn n0yl xg5z
  OSC.1:
    pass: 7qf8 n0yl uxbn
  OSC.10:
    unsupported: 7qf8 z8a3
    blocked: 9g7x g8wt
    unobservable: 5v9y vn9i
  OSC.10.QUERY:
    pass: 1e1g 7qf8 8g2u a6jh bjgn vpq5
    differs: goes-on-to-the-next-colours
  OSC.104:
    pass: 7qf8
    blocked: bd5t lb5l rwm0 x6eq
  OSC.105:
    pass: 7qf8
    blocked: x6eq
  OSC.106:
    pass: 7qf8
    unobservable: yce2
  OSC.11:
    unsupported: 7qf8 z8a3
    unobservable: 5v9y vn9i
  OSC.11.QUERY:
    pass: 1e1g 7qf8 8g2u a6jh bjgn vpq5
  OSC.110:
    pass: 7qf8
    blocked: x6eq
  OSC.111:
    pass: 7qf8
    blocked: x6eq
  OSC.112:
    pass: 7qf8
    blocked: vpq5 x6eq
  OSC.113:
    pass: 7qf8
    blocked: x6eq
  OSC.114:
    pass: 7qf8
    blocked: x6eq
  OSC.115:
    pass: 7qf8
    blocked: x6eq
  OSC.116:
    pass: 7qf8
    blocked: x6eq
  OSC.117:
    pass: 7qf8
    blocked: x6eq
  OSC.118:
    pass: 7qf8
    blocked: x6eq
  OSC.119:
    pass: 7qf8
    blocked: x6eq
  OSC.12:
    unsupported: 1e1g 7qf8 a6jh vpq5 z8a3
    unobservable: 5v9y vn9i
  OSC.12.QUERY:
    pass: 8g2u
  OSC.13:
    pass: 7qf8
    blocked: z8a3
  OSC.13.QUERY:
    unsupported: 8g2u
  OSC.133:
    pass: hiw0 p31h vpq5
    unobservable: 7qhd 8q3w
  OSC.1337:
    pass: 7qf8
  OSC.1337.FILE:
    unsupported: 1p9h 2jdc 35gh 4x1q aunm eox5 f797 fb02 hsmd jv9q u9we y07o
  OSC.14:
    pass: 7qf8
    blocked: z8a3
  OSC.14.QUERY:
    unsupported: 8g2u
  OSC.15:
    pass: 7qf8
    blocked: z8a3
  OSC.15.QUERY:
    unsupported: 8g2u
  OSC.16:
    pass: 7qf8
    blocked: z8a3
  OSC.16.QUERY:
    unsupported: 8g2u
  OSC.17:
    unsupported: 7qf8 z8a3
  OSC.17.QUERY:
    pass: 8g2u
  OSC.18:
    pass: 7qf8
    blocked: z8a3
  OSC.18.QUERY:
    unsupported: 8g2u
  OSC.19:
    unsupported: 7qf8 z8a3
  OSC.19.QUERY:
    pass: 8g2u
  OSC.2:
    pass: 7qf8 ae29 bjgn kg2f q351 xg5z
    differs: outlasts-a-full-reset
  OSC.22:
    pass: 7qf8
    unobservable: cs3b
  OSC.3:
    pass: 7qf8 l9ry
  OSC.4:
    unsupported: 38vl 7qf8 f6ll wvq1
    unobservable: 0jnc 18vp 3etv 5v9y 6med 81r0 94gq llc7 m704 vn9i w1oy yvqj
  OSC.4.QUERY:
    pass: 2wx8 7qf8 a118 bjgn
    differs: answers-each-of-several-questions
  OSC.46:
    pass: 7qf8
  OSC.5:
    pass: 7qf8
    blocked: 0ras zdfd
  OSC.5.QUERY:
    unsupported: 2wx8 7qf8
  OSC.50:
    pass: 7qf8
  OSC.50.QUERY:
    unsupported: rh0u
  OSC.51:
    pass: 7qf8
  OSC.52:
    pass: 1q4s 22yb 2bg4 6u7u 7kb3 7qf8 oe0l
  OSC.52.QUERY:
    differs: answers-with-a-cut-buffer answers-with-the-clipboard answers-with-the-primary-selection takes-an-empty-list-as-s0
  OSC.6:
    pass: 7qf8
    unobservable: yce2
  OSC.60:
    unsupported: 0n92
  OSC.61:
    unsupported: 0n92
  OSC.62:
    unsupported: 0n92
  OSC.66:
    unsupported: 1uc4 bjgn mlp2 q7ay r8c4 txdw y9zp
  OSC.66.SCALE:
    unsupported: 28f2 4v7c q7ay y07d
  OSC.7:
    pass: 7qf8
    unobservable: 0kfm
  OSC.777:
    pass: 7qf8
  OSC.8:
    unobservable: 2iti 5pzz 64gp 9wra bjgn c0v7 c51p c74y dor0 gz3z oy2e vpq5 xai6 y3e0 y83y zwab
  OSC.9:
    pass: 7qf8
    unobservable: 1uc4
  OSC.9.4:
    pass: 7qf8
    unobservable: dorc khmw qd8x u9kc unlk wtv1
  OSC.99:
    pass: 7qf8
    unobservable: 4qbu meja
  OSC.99.QUERY:
    unsupported: 62su
  OSC.SUN-ICON-FILE:
    pass: 7qf8
  OSC.SUN-ICON-LABEL:
    pass: 7qf8
    unsupported: n0yl
  OSC.SUN-TITLE:
    pass: 7qf8
    unsupported: xg5z
  PAD:
    pass: truk
  PARSE.CONTROLS:
    pass: 5m7z
    fail: a-backspace-acts-inside-a-control-sequence a-control-acts-inside-an-escape-sequence a-control-may-follow-an-intermediate a-line-feed-may-split-a-number del-is-ignored nul-is-ignored
  PARSE.MANY:
    pass: az65 b8uc
    fail: a-long-list-does-not-leak
    differs: the-thirtieth-takes-effect
  PARSE.NUMBERS:
    pass: cxb9 h0gu h1w8 l6hx l6r3 lwn4 pv0z vpq5
    fail: a-number-beyond-32-bits-does-not-wrap-round
  PARSE.OSC-BEL:
    pass: 08hs btd3
  PARSE.RESTART:
    pass: ldgk
    fail: drops-a-private-marker drops-an-intermediate restarts-a-control-sequence
    differs: ends-a-string
  PARSE.UNKNOWN-CSI:
    pass: 2ddz 8jaq j1o0 js2w lrnn mn2f n9rh odko
    fail: an-intermediate-is-consumed an-intermediate-makes-another-function two-intermediates-are-consumed
    differs: a-digit-after-an-intermediate-spoils-the-sequence
  PARSE.UNKNOWN-DCS:
    pass: 45gk d96a kl07 o0m2 riy0
  PARSE.UNKNOWN-ESC:
    pass: i063 lrnn vg7j yqq3
    fail: an-intermediate-and-its-final-byte-are-consumed an-intermediate-makes-another-function
  PARSE.UNKNOWN-OSC:
    pass: 1ga7 d96a kl07 riy0
  PASTE.BRACKETED:
    pass: 1ljw 2gwt 5p7b 6o00 gnbr ihzi nofd ojk4
    differs: does-not-let-the-text-close-the-bracket does-not-make-a-closing-bracket-by-removing-one
  PASTE.NEWLINES:
    unsupported: e7nr f0fb
  PASTE.PLAIN:
    pass: 1ljw 5os3 5p7b 6hs8 okuq
    differs: turns-esc-into-a-space
  PASTE.QUOTED:
    unsupported: 7ad6 e3s2 npqs wy3h
  PFS:
    pass: truk
  PLD:
    pass: truk
  PLU:
    pass: truk
  PM:
    pass: kl07
    fail: does-not-end-at-a-lone-backslash prints-nothing
    differs: does-not-end-at-bel swallows-format-effectors
  PTX:
    pass: truk
  PU1:
    pass: truk
  PU2:
    pass: truk
  PUM:
    pass: d96a
    unobservable: j2ef
  QUAD:
    pass: truk
  REFLOW:
    pass: 46i6 6mqv df1r qkz3 tbj3 vkir vtq9 ytbs
  REFLOW.ALTERNATE:
    pass: 3kn2
    differs: cuts-the-alternate-screen
  REFLOW.CURSOR:
    pass: 0u1f 1n6a 2mlu 4fu4 8ybs fuo0 rehm
    differs: goes-on-after-a-pending-wrap
  REFLOW.STYLES:
    pass: k4dm l2rn
    unobservable: yv1c
  REFLOW.TEXT:
    pass: 29pk b8i5 il3x w70b wnmb
  REFLOW.WIDE:
    pass: 0dyx bist p702
    differs: does-not-cut-a-wide-character
    blocked: s24f
  REGIS:
    pass: aa4y dh83 qd74
  REP:
    pass: 01d0 0884 16ww 1v2a 23ab 3uv9 3zxa 44ek 4813 4ikk 5hjz 5j57 6ag9 6u62 6zpr 8xaw amrn atoa b2r2 b72e bwg9 d758 ddny efmd eqx6 fc8e gmwl hay7 hkre jii5 kdsx knpo kyvg mfh7 mi3d n16c n4ge nime o1ge okg0 pa1u pu8w pzrl qoc2 s60k sk7t sx1w tmth v3pm z1la
    differs: prints-nothing-after-a-c1-control prints-nothing-after-a-c1-control/split=1 prints-nothing-after-a-c1-control/split=2 prints-nothing-after-a-c1-control/split=3 prints-nothing-after-a-c1-control/split=4 prints-nothing-after-a-control-function
  RESIZE:
    pass: 45pv nge9 qboh uwj7 xg0v
  RESIZE.HEIGHT:
    pass: 6z6f fkkb w20s
    differs: keeps-the-cursors-row-on-the-screen
  RESIZE.REPORT:
    blocked: 7gl5 kvld
  RESIZE.SETTINGS:
    pass: 3bxk ie00 yhrh
    differs: clears-the-side-margins
    blocked: 0cza
  RI:
    pass: 02zs 164z 1e1g 7k4k 8c95 9emj akah b29t bnmg dydw fkrl kbjk kdmy na19 npde nsqy o1jq oics tooe vdwq vpq5 wi5z ws7c z5nz zrpi
    blocked: jpit
  RIS:
    pass: 02zs 0a1o 8c95 atr8 b29t bnmg dydw fkrl gsvu gwqu jpit mg92 mqqt mv00 nqzf o0le ooxn pqw7 tm89 tnmt uzn6
    fail: alternate
    blocked: niji pxsd xh2r
  RM:
    pass: 48wg aaga utmy
  RS:
    fail: prints-nothing
  S7C1T:
    pass: d96a
    blocked: w4l4
  S8C1T:
    unsupported: 7d8k kcei
    blocked: xlz2
  SATM:
    pass: d96a
    unobservable: j2ef
  SCORC:
    pass: 1mn5 iosf q3mj zaee
    differs: goes-home-if-nothing-was-saved
  SCOSC:
    pass: 02zs 164z 4d1c akah bnmg dydw fkrl kbjk njex nsqy ps09 s292 tooe wi5z ws7c zrpi
    differs: saves-the-pen
    blocked: b29t cnju l661
  SCS.0:
    pass: 24it cup4 do15 f70y sonh t6z1 u7g7 vnub
    unobservable: 7ayi
  SCS.1:
    pass: b6v5 d96a
  SCS.2:
    pass: b6v5 d96a
  SCS.4:
    blocked: 2p8s 5e9t xqzi
  SCS.5:
    blocked: xqzi
  SCS.6:
    blocked: xqzi
  SCS.7:
    blocked: xqzi
  SCS.9:
    blocked: xqzi
  SCS.A:
    pass: nwpq uq2v uqlj
    differs: is-the-upper-half-of-latin-1-on-a-later-terminal
    blocked: 65mp
  SCS.B:
    pass: gwqu kak4 rou6
  SCS.C:
    blocked: 2p8s 5e9t xqzi
  SCS.DEC-CYRILLIC:
    pass: d96a
  SCS.DEC-GREEK:
    pass: d96a
  SCS.DEC-HEBREW:
    pass: d96a
  SCS.DEC-TURKISH:
    pass: d96a
  SCS.E:
    blocked: 2p8s 5e9t xqzi
  SCS.FRENCH-F:
    blocked: xqzi
  SCS.GRAVE:
    blocked: xqzi
  SCS.GREEK:
    pass: d96a
  SCS.H:
    blocked: 2p8s 5e9t xqzi
  SCS.HEBREW:
    pass: d96a
  SCS.ISO-CYRILLIC:
    pass: d96a
  SCS.ISO-GREEK:
    pass: d96a
  SCS.ISO-HEBREW:
    pass: d96a
  SCS.K:
    blocked: 2p8s 5e9t xqzi
  SCS.LATIN-1:
    pass: nkuo rqhr
  SCS.LATIN-2:
    pass: d96a
  SCS.LATIN-5:
    pass: d96a
  SCS.PORTUGUESE:
    blocked: 5e9t xqzi
  SCS.Q:
    blocked: 2p8s 5e9t xqzi
  SCS.R:
    blocked: 2p8s 5e9t xqzi
  SCS.RUSSIAN:
    pass: d96a
  SCS.SERBO-CROATIAN:
    pass: 863z d96a
  SCS.SUPPLEMENTAL:
    pass: 4su8 rqhr
    differs: marks-its-reserved-positions
  SCS.SUPPLEMENTAL-GRAPHICS:
    pass: fr6p q3ko rqhr
  SCS.SWISS:
    blocked: 2p8s 5e9t xqzi
  SCS.TECHNICAL:
    pass: 4mrx ejjo
    unobservable: 10vy x8jy
  SCS.TURKISH:
    pass: d96a
  SCS.Y:
    blocked: 2p8s 5e9t xqzi
  SCS.Z:
    blocked: 2p8s 5e9t xqzi
  SD:
    pass: 1y4j 27fu 47ox 4813 4oxk 4r87 4y47 80sw 8esc 9tpb b3hv bj2k cm8x d6la d758 e4dn eu8t f1w8 fc5u g5v2 gg4f h3tn h8yo kk61 krk3 kslf kxvf l4te lgna nhbv nime nmmt p67s pa1u q66b qfiv roeb t3oo tj06 tp08 tt0s tzqn ubh3 v8b4 wfdq xa90 xch9 y5vg yirf z3ja zisw
    fail: inside-margins/n=past origin/n=past
    differs: above-margins/n=0 above-margins/n=past alternate/n=0 below-margins/n=0 below-margins/n=past coloured/n=0 inside-box/n=0 inside-margins/n=0 inside-sides/n=0 left-of-margins/n=0 middle/extra middle/n=0 on-left-margin/n=0 on-right-margin/n=0 origin/n=0 right-of-margins/n=0 wrap-pending/n=0 wrap-pending/n=1 wrap-pending/n=absent wrap-pending/n=last wrap-pending/usual
    crash: alternate/n=past coloured/n=past inside-sides/n=last inside-sides/n=past left-of-margins/n=last left-of-margins/n=past middle/n=huge middle/n=past on-left-margin/n=last on-left-margin/n=past on-right-margin/n=last on-right-margin/n=past right-of-margins/n=last right-of-margins/n=past wrap-pending/n=past
    blocked: 9atm c23f idx6 l8q8 oamz v259
  SD.CARET:
    unsupported: 27fu 4813 4ikk 4r87 b3hv d758 hay7 krk3 l7ho n16c nime okg0 pa1u roeb yirf
  SDS:
    pass: truk
  SEE:
    pass: d96a wwj1
  SGCI:
    pass: truk
  SGR:
    pass: 1esb 1m09 dg9h ejqs fc2r jt0d njlm o2of yfja
  SGR.0:
    pass: 02zs 1e1g 5amn 9q5f a6jh arbl b29t br93 dsdr dupm f8nt h9wo or40 vpq5 waiq
    blocked: x2v5
    unobservable: 3nte cr6e urbx
  SGR.1:
    pass: 02zs 0a1o 1e1g 8z06 a6jh b29t h9wo vpq5
  SGR.10:
    pass: d96a l4ah
  SGR.100:
    pass: ituj
  SGR.101:
    pass: uilo
  SGR.102:
    pass: ih6n
  SGR.103:
    pass: rsl6
  SGR.104:
    pass: zmzg
  SGR.105:
    pass: q3oh
  SGR.106:
    pass: 8rr3
  SGR.107:
    pass: 0aqf
  SGR.11:
    pass: d96a l4ah
  SGR.12:
    pass: d96a l4ah
  SGR.13:
    pass: d96a l4ah
  SGR.14:
    pass: d96a l4ah
  SGR.15:
    pass: d96a l4ah
  SGR.16:
    pass: d96a l4ah
  SGR.17:
    pass: d96a l4ah
  SGR.18:
    pass: d96a l4ah
  SGR.19:
    pass: d96a l4ah
  SGR.2:
    unobservable: nbnd
  SGR.20:
    pass: d96a l4ah
  SGR.21:
    unobservable: dgcv
  SGR.22:
    pass: dard iw96
    unobservable: szfi
  SGR.23:
    pass: iw96 n2qq
  SGR.24:
    pass: iw96 pq14
    unobservable: knt1
  SGR.25:
    unobservable: 45s9 iw96
  SGR.26:
    pass: d96a l4ah
  SGR.27:
    pass: iw96 unxa
  SGR.28:
    blocked: f8v6 iw96
  SGR.29:
    unobservable: 7zto iw96
  SGR.3:
    pass: rbe4
  SGR.30:
    pass: ai6z
  SGR.31:
    pass: 02zs 0a1o 1e1g a6jh b29t h9wo uvb8 vpq5
    blocked: nkay
  SGR.32:
    pass: uvav
  SGR.33:
    pass: b5tv
  SGR.34:
    pass: vk7s
  SGR.35:
    pass: ywgg
  SGR.36:
    pass: 4t86
  SGR.37:
    pass: w5ay
  SGR.38:
    pass: 2ijd ehzr
  SGR.38.2:
    pass: dlfs i8hu wdz4
    differs: ignores-a-colour-with-a-part-over-255 ignores-a-colour-with-an-empty-part takes-parts-that-are-cut-off-as-0
    unsupported: n5xx u692
  SGR.38.2.COLON:
    unsupported: 5wmj 64mn 91gv n1x7 rmad x1ed
  SGR.38.5:
    pass: 09hj 0k9d 3v8r 8op1 cdn0 d758 kb8y lan1 pnn7 rmad tutv v4hu zl1a
    differs: ignores-an-empty-index ignores-an-index-over-255 takes-an-index-that-is-cut-off-as-0
    unsupported: lctp
    unobservable: im34 mval
  SGR.38.5.COLON:
    unsupported: 5sba byhm n1x7 rmad tutv uz61
  SGR.38.COLON:
    unsupported: bjj0 hi5a x4pe
  SGR.39:
    pass: ka8z wxhf
  SGR.4:
    pass: 77vx na19 wfkd
  SGR.4.0:
    unsupported: iw96 pq14
  SGR.4.1:
    unsupported: rerr rmad
  SGR.4.2:
    unsupported: rmad
    unobservable: to86
  SGR.4.3:
    unobservable: 7igf evou mx8a rmad xb74
  SGR.4.4:
    unobservable: ig8f rmad
  SGR.4.5:
    unobservable: hs64 rmad
  SGR.40:
    unobservable: rpew
  SGR.41:
    pass: 02zs 0a1o 3uop b29t
  SGR.42:
    pass: 7g0p
  SGR.43:
    pass: 07qv
  SGR.44:
    pass: gcb0
  SGR.45:
    pass: rub2
  SGR.46:
    pass: bwk1
  SGR.47:
    pass: xmu2
  SGR.48:
    pass: 2ijd ehzr
  SGR.48.2:
    pass: dlfs ev8k i8hu n5xx u692 wdz4
    differs: ignores-a-colour-with-a-part-over-255 ignores-a-colour-with-an-empty-part takes-parts-that-are-cut-off-as-0
  SGR.48.2.COLON:
    unsupported: 5wmj 64mn 91gv n1x7 rmad x1ed
  SGR.48.5:
    pass: 09hj 8op1 cdn0 d758 im34 kb8y mval pnn7 rmad tutv v4hu zl1a
    differs: ignores-an-empty-index ignores-an-index-over-255 middle/colour=256 takes-an-index-that-is-cut-off-as-0
    unobservable: 0k9d 3v8r lctp
  SGR.48.5.COLON:
    unsupported: 5sba byhm n1x7 rmad tutv uz61
  SGR.48.COLON:
    unsupported: bjj0 hi5a x4pe
  SGR.49:
    pass: hqqh ka8z
  SGR.5:
    unobservable: 3dpp
  SGR.50:
    pass: d96a l4ah
  SGR.51:
    pass: d96a l4ah
  SGR.52:
    pass: d96a l4ah
  SGR.53:
    unobservable: br8n d0tw
  SGR.54:
    pass: d96a l4ah
  SGR.55:
    unobservable: g3qc gbas
  SGR.56:
    pass: d96a l4ah
  SGR.57:
    pass: d96a l4ah
  SGR.58.2:
    unobservable: lo9q
  SGR.58.2.COLON:
    unobservable: lo9q
  SGR.58.5:
    unobservable: kb8y lo9q u9sz
  SGR.58.5.COLON:
    unobservable: lo9q u9sz
  SGR.59:
    unobservable: f85g
  SGR.6:
    unobservable: 3dpp
  SGR.60:
    pass: d96a l4ah
  SGR.61:
    pass: d96a l4ah
  SGR.62:
    pass: d96a l4ah
  SGR.63:
    pass: d96a l4ah
  SGR.64:
    pass: d96a l4ah
  SGR.65:
    pass: d96a l4ah
  SGR.7:
    pass: 02zs 0a1o 1e1g 9zmt a6jh b29t h9wo n746 vpq5
  SGR.8:
    unsupported: l9m5
  SGR.9:
    unobservable: c19c
  SGR.90:
    pass: h0pu
  SGR.91:
    pass: 1bmc
  SGR.92:
    pass: d14g
  SGR.93:
    pass: ma97
  SGR.94:
    pass: m2eh
  SGR.95:
    pass: 5b2y
  SGR.96:
    pass: '9350'
  SGR.97:
    unobservable: 7jvn
  SGR.COLON:
    unsupported: dic0 pcr4
  SI:
    pass: 1bhd bt1o
  SIXEL:
    unsupported: 2wls 352j 5ehw 6iwj azxk dh83 epex i1ka o2ji pfiz qd74 rkt4 slyn uz1t vpq5 yj0l zbm7 zdil zwty
  SIXEL.COLOUR:
    unsupported: 0isg 4dus bmow dlfs gsz7 in4g kbkx qrw7 robc tec3 vpq5 z28f
  SIXEL.CURSOR:
    unsupported: 940f es7s g0fn t3ey tg2a vj2n
  SIXEL.RASTER:
    unsupported: 19vc 91kx a325 ejz1 jem6 n8r9 oq9p r1t3 tagz vpq5 xlep
  SIXEL.SCREEN:
    unsupported: 62zn 6snr 8hsr 94rd ag77 jkrl jtfv kzr7 q968 ry7z shqs uc8z vpq5 w4x1 yzqv
  SL:
    pass: 0884 16ww 1fi7 1wmc 27fu 2alj 34gb 3adg 44ek 47ox 4813 4ikk 4lzm 4mkz 4oxk 4ptg 4r87 5j57 6ag9 788j 8a7j 8esc 8n79 8suy 9flv 9tpb 9zni amrn atoa b3hv b72e cm8x cn3x d6la d758 dcjx ddny dnj2 dujy e4dn eqx6 eu8t f1w8 fgfk gg4f giq2 gj8u h3tn h7gm hay7 ijk6 jii5 kslf kxvf l7ho lgna mf7q mi3d n16c n4ge nhbv nime nmmt noze o1ge okg0 p67s pa1u pbkj qfiv qoc2 ra9d roeb s60k sk7t swwa sx1w syii t2k7 t3oo t9tk tmth tt0s txna tzqn u7s9 ubh3 uvfc v3pm v8b4 vmar vn5r w0ue w1k0 wfdq wl61 xobp y5vg y793 yirf zisw
    differs: above-margins/n=0 above-margins/n=1 above-margins/n=absent above-margins/n=last above-margins/n=past above-margins/usual left-of-margins/n=0 left-of-margins/n=1 left-of-margins/n=absent left-of-margins/n=last left-of-margins/n=past left-of-margins/usual right-of-margins/n=0 right-of-margins/n=1 right-of-margins/n=absent right-of-margins/n=last right-of-margins/n=past right-of-margins/usual
    blocked: 9atm c23f idx6 l8q8 oamz v259
    unobservable: 8h2e esqs fvii hpbb jfww jhtn ntun pugy rh48 xifo xssm yo9h
  SM:
    pass: aaga utmy zwnp
  SO:
    pass: 1a0o m9x6 n94s
  SOH:
    fail: prints-nothing
  SOS:
    pass: kl07
    fail: does-not-end-at-a-lone-backslash prints-nothing
    differs: does-not-end-at-bel swallows-format-effectors
  SPA:
    unsupported: 02zs 0a1o 3z4f akah bt9f kydu l5bd r0op
    blocked: vuoi
  SPI:
    pass: truk
  SR:
    pass: 0884 16ww 1fi7 1wmc 27fu 2alj 34gb 3adg 44ek 47ox 4813 4ikk 4lzm 4mkz 4oxk 4ptg 4r87 5j57 6ag9 788j 8a7j 8esc 8n79 8suy 9tpb 9zni amrn atn0 atoa b3hv b72e cm8x cn3x d6la d758 dcjx ddny dnj2 dujy e4dn eqx6 eu8t f1w8 fgfk gg4f giq2 gj8u h3tn h7gm hay7 ijk6 jii5 kslf kxvf l7ho lgna mf7q mi3d n16c n4ge nhbv nime nmmt noze o1ge okg0 p67s pa1u pbkj q7es qfiv qoc2 ra9d roeb s60k sk7t swwa sx1w syii t2k7 t3oo tmth tt0s txna tzqn u7s9 ubh3 uvfc v3pm v8b4 vmar vn5r w0ue w1k0 wfdq wl61 xobp y5vg y793 yirf zisw
    differs: above-margins/n=0 above-margins/n=1 above-margins/n=absent above-margins/n=last above-margins/n=past above-margins/usual left-of-margins/n=0 left-of-margins/n=1 left-of-margins/n=absent left-of-margins/n=last left-of-margins/n=past left-of-margins/usual right-of-margins/n=0 right-of-margins/n=1 right-of-margins/n=absent right-of-margins/n=last right-of-margins/n=past right-of-margins/usual
    blocked: 9atm c23f idx6 l8q8 oamz v259
    unobservable: 8h2e esqs fvii hpbb jfww jhtn ntun pugy rh48 xifo xssm yo9h
  SRM:
    pass: 3qe3
    unobservable: 5nfv o5nw ry7z wdct
  SRS:
    pass: truk
  SRTM:
    pass: d96a
    unobservable: j2ef
  SS2:
    pass: ac7w nj6v oq1k rarx veq0
  SS3:
    pass: 4j41 ac7w rarx veq0
  ST:
    pass: h1xp
  STS:
    pass: truk
  STX:
    fail: prints-nothing
  SU:
    pass: 1e1g 1wmc 1y4j 27fu 47ox 4813 4ikk 4mkz 4oxk 4ptg 4r87 4y47 80sw 8esc 8rnq 8suy 9gew 9tpb a6jh b3hv bj2k cm8x d6la d758 dcjx dujy e4dn eu8t f1w8 fc5u fgfk g3hg g5v2 gaqi gg4f giq2 h2u5 h3tn h8yo hay7 kk61 kslf kxvf l4te l7ho lgna na19 nhbv nime nmmt noze p67s pa1u pt6z q66b qfiv r0uq roeb si0q syii t3oo tj06 tp08 tt0s tzqn ubh3 v8b4 vmar vpq5 w0ue w1k0 wb30 wfdq xa90 xch9 y5vg yirf z3ja zisw
    fail: inside-margins/n=past origin/n=past
    differs: above-margins/n=past below-margins/n=past wrap-pending/n=0 wrap-pending/n=1 wrap-pending/n=absent wrap-pending/n=last wrap-pending/usual
    crash: alternate/n=past coloured/n=past middle/n=huge middle/n=past wrap-pending/n=past
    blocked: 9atm c23f idx6 l8q8 oamz v259
  SUB:
    pass: 1n2b 3qe3 v89w
    differs: abandons-a-string does-nothing-outside-a-sequence
  SYN:
    fail: prints-nothing
  TBC:
    unsupported: 7l3c ag6z d758 dofc hay7 hbyu ok1i sm9u wg48
  TBC.3:
    pass: 6fvr
    unsupported: 0zwk
  TEXT:
    pass: blsl h7ho qgw3 rzx3 vpq5 ykc6
  TEXT.CLUSTER:
    pass: 04qj 1a1n 24v0 2840 2oc4 2zx4 39oo 4a6d 5j0f 5l8c 6ero 76ls 76ol 8r8f 9yr8 aoex az8f cao6 cq2m d8xi e3th edf7 fdmv fzwk h444 iad5 itgh jn7i jw7r kg6p khck l0ad m0u0 mhr5 pf2b phuv pvkt qfek qhu4 qk5n t1ml u03q xiyo xmqp z69e zzwv
    differs: measured-in-last-column/jamo measured-in-last-column/joiners measured-in-last-column/skin-tone measured-in-last-column/text-selector
    unobservable: 0f8j 1si1 a4p9 bb0f c9sm chji cjk9 lvl1 m4sz p3tx q552 qan4 t716 x5lh xfvw xsyi
  TEXT.CLUSTER.2027:
    pass: na19
    blocked: 04qj 0can 0f8j 1a1n 1si1 24v0 2840 2oc4 2zx4 39oo 4a6d 5j0f 5l8c 6ero 76ls 76ol 8r8f 9yr8 a4p9 aoex az8f bb0f bgcy blvo c9sm cao6 chji cjk9 cq2m d8xi dz9f e3th edf7 fdmv fzwk h444 iad5 itgh jn7i jw7r kg6p khck l0ad lvl1 m0u0 m4sz mhr5 nwqy p3tx pf2b phuv q552 q9ic qan4 qfek qhu4 qk5n sfit t1ml t716 t787 u03q w4zd x5lh xfvw xiyo xmqp xsyi zzwv
  TEXT.COMBINING:
    unobservable: 0sbo 1e0t 6y03 8qny g20i kgj0 vuat wbzq whjh zeu9
  TEXT.EMOJI:
    unsupported: 1tiw gq19
    blocked: uw3c
    unobservable: 3cpp 46g3 4q12 6s9x cy9s j7ih nq3w o4dt pr7k vpq5 yjjg
  TEXT.MALFORMED:
    differs: a-control-after-a-lead-byte-is-obeyed a-control-sequence-after-a-lead-byte-is-obeyed
    unobservable: 1azw co1r icdw kd8a lco0 qguc
  TEXT.UTF8:
    pass: 0qrh 1i84 5xy8 9ep8 b0b9 d1fx f2jl fgxi gg2m h3n9 mwwe r8eh sz8f t2vx vpq5 w1hr y2lf zg4g
    differs: is-decoded-whatever-set-is-in-g2
    blocked: dwwl
  TEXT.WIDE:
    fail: pushes-the-line-two-cells-in-insert-mode
    differs: leaves-no-rendition-when-the-last-column-is-overwritten leaves-the-last-cell-as-it-was-when-it-wraps wraps-whole-from-the-last-column
    unsupported: 358v
    unobservable: 02cu 0ux4 3cpp 46g3 7x19 86t8 a7xw ck8g e959 eq73 ndjf nfpi oo8h r6v2 szvu t7zq usar v83f vpq5 x973 zxmn
  TMUX.PASSTHROUGH:
    unobservable: n37u
  TSM:
    pass: d96a mkmg
    unobservable: j2ef
  TSS:
    pass: truk
  TTM:
    pass: d96a
    unobservable: j2ef
  US:
    fail: prints-nothing
  VEM:
    pass: bgvt d96a
    unobservable: j2ef
  VPA:
    pass: 0cfq 1ck3 1e1g 1rz0 20bj 4f7d 4r87 a6jh d758 dyav fa5t fm0q hay7 hdkb ihg2 iqx6 j9od jchk k6ji ls6n mf7q na19 q1h9 qw0k t5ys ux81 v3kc vpq5 wlyv xevj y5vg
    fail: origin/line=last origin/line=past
    blocked: 5ccl 5foo fyip svy3
    unobservable: 0x0u 82fh 8kae e4dn gbob idx6 jx2o zbq5
  VPR:
    pass: 0ccj 1fi7 27fu 4813 4ikk 4oxk 4r87 4y47 5j57 6ag9 6u62 8c7w 8n79 8p78 amrn atoa b3hv bj2k bwg9 c32w cn3x d758 dnj2 e4dn efmd fgfk g3hg g5v2 gg4f h8yo hay7 ijgj jii5 knpo knuk kxvf l7ho lqqu mf7q mi3d nime noze o1ge okg0 pa1u pu8w ql4d qoc2 roeb rp92 si0q t2k7 tj06 tmth tt0s tzqn v3pm vn5r wfdq xa90 xch9 xirm y5vg yirf z1la z3ja zg1y
    fail: origin/n=past
    differs: middle/n=huge
    blocked: 9atm c23f idx6 l8q8 oamz v259
  VT:
    pass: 164z b29t dydw knuk ws7c
  VT125.WAVEFORM:
    pass: truk
  VT52.ANSI:
    pass: h3iq ugqm
    differs: brings-back-the-character-sets
  VT52.ASCII:
    pass: emxv
  VT52.CUB:
    pass: 02zs 164z akah dydw h3tk kbjk mmdz nsqy zrpi
  VT52.CUD:
    pass: 02zs 164z 8sby a1tv akah dydw kbjk nsqy zrpi
  VT52.CUF:
    pass: 02zs 164z akah dydw kbjk ms8n nsqy zrpi
  VT52.CUP:
    pass: 0cwd 4kd6 jybb u6ft wy2v
    blocked: jnhm
  VT52.CUU:
    pass: 02zs 164z akah dydw kbjk nsqy pex6 w96z zrpi
  VT52.ED:
    pass: 02zs 164z akah dydw kbjk nsqy qyqe zrpi
  VT52.EL:
    pass: 02zs 164z 2oif akah dydw kbjk nsqy zrpi
  VT52.GRAPHICS:
    pass: lg8y mgfo
    differs: has-the-symbols-of-the-vt52
  VT52.HOME:
    pass: 02zs 164z 1n28 akah dydw kbjk nsqy zrpi
  VT52.IDENTIFY:
    pass: 5s4a
  VT52.KEYPAD:
    pass: d96a vuzg
    unobservable: vodk
  VT52.NUMERIC:
    pass: d96a vuzg
    unobservable: vodk
  VT52.RI:
    pass: 02zs 164z akah dydw kbjk kfbm nsqy pex6 zrpi
  VTS:
    pass: d96a
  XTCHECKSUM:
    fail: prints-nothing
    blocked: 0zm3 3x1v 6jts 6l7m 6xoq bbhu dj7z f8oz fs68 gxv0 hf00 hlfb lxnq uq0q vqai wr4e ys82 zfgx
  XTFMTKEYS:
    pass: yq4c
    unsupported: 23fl
  XTGETTCAP:
    unsupported: 1e1g 2ew6 6005 6dgn 6qf0 a6jh f0fs fdke jjy3 ond8 vpq5
  XTGETTCAP.EXTENSIONS:
    unsupported: 1e1g 6y6l 8itu 8u7v a6jh hi1e lb23 vpq5 wztu zg88
  XTGETXRES:
    unsupported: 6005 i4z6 wox4
  XTHIMOUSE:
    differs: does-not-scroll
    hang: starts-highlighting-after-a-press
  XTMODKEYS:
    pass: 8r8d o2jj yls3
    fail: resets-all-options-without-parameters
    differs: is-undone-by-a-soft-reset
    unobservable: eg11
  XTMODKEYS.DISABLE:
    pass: 3qe3
    blocked: vpqs
    unobservable: ebgn
  XTMODKEYS.MASK:
    pass: 8r8d
    unsupported: 6gb9
  XTPOPCOLORS:
    blocked: 2vox 6ty4 7qf8 tvj8 zl70
  XTPOPSGR:
    fail: finds-the-stack-as-it-was-before-a-full-reset leaves-the-pen-alone-when-the-stack-is-empty prints-nothing
    blocked: 6xjo j88c njex
  XTPOPSGR.ALIAS:
    blocked: spvn
  XTPUSHCOLORS:
    differs: leaves-the-screen-and-the-cursor-alone
    blocked: j7tq vaw7 xaan
  XTPUSHSGR:
    fail: leaves-the-pen-as-it-is
    blocked: 0n12 0n9c 5jdb 63jz 99kp b88z lnnr q0ai v2cd vlom xddq
  XTPUSHSGR.ALIAS:
    blocked: b88z vlom
  XTQFMTKEYS:
    unsupported: cvro
  XTQMODKEYS:
    pass: 1e1g 8r8d a6jh cvro w4m4
    differs: answers-for-each-option-in-a-list fresh
  XTREPORTCOLORS:
    fail: answers-with-two-numbers
    blocked: aust
  XTREPORTSGR:
    fail: answers-with-an-sgr-sequence leaves-the-pen-alone reports-indexed-and-direct-colours reports-only-what-all-cells-share styled/absent styled/b=0 styled/b=1 styled/b=absent styled/b=huge styled/b=last styled/b=past styled/extra styled/l=0 styled/l=1 styled/l=absent styled/l=huge styled/l=last styled/l=past styled/r=0 styled/r=1 styled/r=absent styled/r=huge styled/r=last styled/r=past styled/t=0 styled/t=1 styled/t=absent styled/t=huge styled/t=last styled/t=past styled/usual
    differs: reports-the-attributes-of-a-cell
  XTRESTORE:
    unsupported: ass0 e4ui pqqv w65a
    blocked: e1f5 tw0y
    unobservable: 278f 2c79 4h3o 7dmh o2hd sc87 steh
  XTRMTITLE:
    pass: 7qf8
    blocked: 290t a344 pdez
  XTSAVE:
    pass: 1s3z 3qe3
    blocked: sso9 z4d5
  XTSETTCAP:
    pass: 347x
  XTSHIFTESCAPE:
    pass: 1s3z 3qe3
    unobservable: hl4d wj45
  XTSMGRAPHICS:
    unsupported: 9fge a1tv d8gs gqwb kops yxg2
  XTSMGRAPHICS.SET:
    unsupported: 1xbo 20wg du9t
  XTSMPOINTER:
    pass: 3qe3
    unobservable: 586p 657k
  XTSMTITLE:
    unsupported: 28ck 7qf8 9eq8 hkhm nrqe
    blocked: s24n
  XTTITLEPOS:
    fail: answers-with-two-numbers
    blocked: o9o5
  XTVERSION:
    unsupported: nuzq nvci rh0u
  XTWINOPS.1:
    pass: 7qf8
    unobservable: yxay
  XTWINOPS.10:
    pass: k9ri
    unobservable: 45sn
  XTWINOPS.11:
    unsupported: 27ei
  XTWINOPS.13:
    unsupported: 74cq
  XTWINOPS.13.2:
    unsupported: 74cq
  XTWINOPS.14:
    unsupported: k2gm
  XTWINOPS.14.2:
    unsupported: k2gm
  XTWINOPS.15:
    unsupported: k2gm
  XTWINOPS.16:
    unsupported: k2gm
  XTWINOPS.18:
    unsupported: 1e1g 77xh 7qf8 a6jh h9wo j54i
    blocked: nkay y93b
  XTWINOPS.19:
    unsupported: xbp5
  XTWINOPS.2:
    pass: 7qf8
    unobservable: 7tqs
  XTWINOPS.20:
    unsupported: js3d pt5r
  XTWINOPS.21:
    unsupported: js3d pt5r
  XTWINOPS.22:
    pass: 7qf8 ep9v
    unsupported: 41yw 7zkg ad07 sf57
  XTWINOPS.22.SLOT:
    pass: 3qe3
    unsupported: pk2u
  XTWINOPS.23:
    pass: 3agh 7qf8
    blocked: 3ybc 6ty4 94wj foo1 xm4a zl70
  XTWINOPS.23.SLOT:
    blocked: enq5
  XTWINOPS.3:
    pass: 7qf8
    blocked: 9e0e ovdt
    unobservable: 7wyf 9csd
  XTWINOPS.4:
    unsupported: dc34 sm9w t25l
  XTWINOPS.5:
    pass: 7qf8
  XTWINOPS.6:
    pass: 7qf8
  XTWINOPS.7:
    pass: 7qf8
  XTWINOPS.8:
    unsupported: 134q 15fq 2ad5 3we4 5doy 70st 7mj0 9mfc 9to4 apgh bwk6 d758 e4dn ftf0 kk5y lzi6 mvf6 oo9v qcjs rn03 tnmt ul2m vd7b w0ut y5vg
  XTWINOPS.9:
    pass: uijx
    unobservable: anh5
  ZDM:
    pass: d96a
...
