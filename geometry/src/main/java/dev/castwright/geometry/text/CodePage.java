package dev.castwright.geometry.text;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A code page in which Windows programs write text without saying so.
 *
 * <p>The bytes cannot prove which one was meant. Each code page therefore judges whether they read as words of one of its
 * languages, and the constants are in the order in which their judgement is to be trusted.
 */
enum CodePage {
    WESTERN(
            "Western European",
            "windows-1252",
            "de=äöüß",
            "fr=àâæçéèêëîïôœùûü",
            "es=áéíñóúü",
            "pt=áàâãçéêíóôõú",
            "it=àèéìòù",
            "nl=éèëïöü",
            "sv=åäöé",
            "fi=åäö",
            "da=åæøé",
            "nb=åæøé"),
    CENTRAL_EUROPEAN(
            "Central European",
            "windows-1250",
            "pl=ąćęłńóśźż",
            "cs=áčďéěíňóřšťúůýž",
            "sk=áäčďéíĺľňóôŕšťúýž",
            "hu=áéíóöőúüű",
            "hr=čćđšž",
            "sl=čšž",
            "ro=ăâîşţ"),
    CYRILLIC("Cyrillic", "windows-1251", "ru=", "uk=", "bg="),
    JAPANESE("Japanese", "windows-31j", "ja="),
    KOREAN("Korean", "x-windows-949", "ko="),
    SIMPLIFIED_CHINESE("Simplified Chinese", "GB18030", "zh="),
    TRADITIONAL_CHINESE("Traditional Chinese", "x-windows-950", "zh-TW=", "zh-HK=");

    /** Signs that stand in the names of parts in any language. */
    private static final String SIGNS = "°±²³µ×Øø§©®«»–—‘’“”„…€№½¼\u00A0";

    private static final Pattern WORD = Pattern.compile("\\p{L}+");

    /** What double bytes look like when they are read singly: runs of accents and signs, and capitals within words. */
    private static final Pattern JUMBLE = Pattern.compile(
            "\\P{ASCII}{5}|(?=\\P{ASCII}{0,2}[^\\p{L}\\p{ASCII}])\\P{ASCII}{3}|\\p{Ll}[\\p{Lu}&&\\P{ASCII}&&[^Ø]]");

    /** In lower case, in capitals, or with a capital first; and with a vowel, unless it is short enough for initials. */
    private static final Pattern CYRILLIC_WORD = Pattern.compile(
            "(?=.{1,3}$|.*(?iu:[аеёиоуыэюяіїєъ]))(?!(?iu:[ьъы]))(?:[А-ЯЁІЇЄҐ]+|[А-ЯЁІЇЄҐ]?[а-яёіїєґ]+)");

    /** Korean and Chinese fill the same bytes. These syllables make up most Korean, and an eighth of its code page. */
    private static final String COMMON_SYLLABLES = "가각간감강개거걸것게격결경계고곡공과관광교구국군규그근금급기길깎끝나날내너널네노높는늘니닛다단달"
            + "대더덕덮데도돌동두된둥드득들디따떼뚜껑라락란람랍랑래랙랜램러럭런럴럼레렉렌렛력로록론롤료루류르른를름리린림립링마막만말매머먼멍메면명"
            + "모목몰몸무문물미밀바박반받발방배백밸버번베벽변별보복본볼봉부북분불붙브블비빌빼사산삽상새생샤서선설성세센셔소속손솔수쉬슈스슬시식신실심"
            + "아안알암압앙애액야약양어언업없에엔엘여연열영예오온올와완외요용우운울워원월위유육윤으은을음의이인일임입있자작잠장재저적전절점접정제조좌"
            + "주중즈즐지직진질징차착참창채척천철청체초최추축출치침칭카칸캐캡커컨컷케켓코콘크클키타탈탑탕태택터턴테토톤통트특틀티파판패퍼펌페편평포폭"
            + "표풀품프플피핀필하한할함합해핸행헤형호홀홈화환활회후휠흡히힌팬";

    private final String title;
    private final String charsetName;

    /** Each language's tag, an equals sign, and the letters that it adds to the Latin alphabet. */
    @SuppressWarnings("ImmutableEnumChecker")
    private final List<String> languages;

    CodePage(String title, String charsetName, String... languages) {
        this.title = title;
        this.charsetName = charsetName;
        this.languages = List.of(languages);
    }

    String title() {
        return title;
    }

    Charset charset() {
        return Charset.forName(charsetName);
    }

    /** The text, unless some bytes mean nothing in this code page. */
    Optional<String> read(byte[] bytes) {
        try {
            return Optional.of(
                    charset().newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
        } catch (CharacterCodingException foreign) {
            return Optional.empty();
        }
    }

    /** The tags of its languages in which the bytes read as words. */
    List<String> languagesOf(byte[] bytes) {
        return read(bytes).stream()
                .flatMap(text -> languages.stream()
                        .map(language -> language.split("=", -1))
                        .filter(language -> readsAsWords(text, language[1]))
                        .map(language -> language[0]))
                .toList();
    }

    private boolean readsAsWords(String text, String accents) {
        return switch (this) {
            case WESTERN, CENTRAL_EUROPEAN ->
                unusualLetters(text).allMatch(letter -> accents.indexOf(Character.toLowerCase(letter)) >= 0)
                        && !JUMBLE.matcher(text).find()
                        && foreignWords(text)
                                .allMatch(word ->
                                        word.length() == 1 || word.chars().anyMatch(letter -> letter < 128));
            case CYRILLIC ->
                unusualLetters(text).allMatch(Character::isLetter)
                        && foreignWords(text).allMatch(CYRILLIC_WORD.asMatchPredicate());
            // The rows of signs, kana and everyday characters in each standard.
            case JAPANESE -> shareWithin(text, 0x8140, 0x9872, 0x40) > 0.6;
            case KOREAN -> share(text, letter -> COMMON_SYLLABLES.indexOf(letter) >= 0) > 0.6;
            case SIMPLIFIED_CHINESE ->
                shareWithin(text, 0xA1A1, 0xA3FE, 0xA1) + shareWithin(text, 0xB0A1, 0xD7F9, 0xA1) > 0.8;
            case TRADITIONAL_CHINESE -> shareWithin(text, 0xA140, 0xC67E, 0x40) > 0.8;
        };
    }

    /** The share of the characters whose two bytes lie in a range of the code page, with a second byte no less than given. */
    private double shareWithin(String text, int first, int last, int leastSecondByte) {
        Charset charset = charset();
        return share(text, letter -> {
            byte[] bytes = Character.toString(letter).getBytes(charset);
            int code = bytes.length == 2 ? ByteBuffer.wrap(bytes).getChar() : 0;
            return code >= first && code <= last && (code & 0xFF) >= leastSecondByte;
        });
    }

    private static double share(String text, IntPredicate test) {
        return unusualLetters(text)
                .mapToDouble(letter -> test.test(letter) ? 1 : 0)
                .average()
                .orElse(0);
    }

    /** The characters that tell code pages apart: those beyond ASCII, other than the common signs. */
    private static IntStream unusualLetters(String text) {
        return text.codePoints().filter(letter -> letter >= 128 && SIGNS.indexOf(letter) < 0);
    }

    private static Stream<String> foreignWords(String text) {
        return WORD.matcher(text)
                .results()
                .map(MatchResult::group)
                .filter(word -> unusualLetters(word).findAny().isPresent());
    }
}
